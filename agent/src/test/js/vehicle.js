// The virtual vehicle of vda-5050-lib, as uagv/v2/Acme/SERIAL, at the origin of map "hall".
//
//   node vehicle.js BROKER_URL SERIAL
//
// Lines on standard input play the world around it: see `commands`.
import { createInterface } from "node:readline";
import vda from "vda-5050-lib";

const [brokerUrl, serialNumber] = process.argv.slice(2);

/** @type {Adapter} */
let adapter;

class Adapter extends vda.VirtualAgvAdapter {
  /** @param {import("vda-5050-lib").AttachContext} context */
  attach(context) {
    adapter = this;
    super.attach(context);
  }

  /** @param {import("vda-5050-lib").TraverseEdgeContext} context */
  traverseEdge(context) {
    console.log(`edge ${context.startNode.nodeId} to ${context.endNode.nodeId}`);
    console.log(`fields ${Object.keys(context.endNode.nodePosition ?? {}).join(" ")}`);
    super.traverseEdge(context);
  }

  /** @param {import("vda-5050-lib").StopTraverseContext} context */
  stopTraverse(context) {
    super.stopTraverse(context);
    console.log("cancelled");
  }
}

class Controller extends vda.AgvController {
  /** @param {Partial<import("vda-5050-lib").State>} changes */
  onStateChanged(changes) {
    if (changes.lastNodeId) {
      console.log(`reached ${changes.lastNodeId}`);
    }
    if (changes.nodeStates) {
      console.log(`way ${changes.nodeStates.map((node) => node.nodeId).join(" ")}`);
    }
    if (changes.orderUpdateId) {
      console.log(`update ${changes.orderUpdateId}`);
    }
  }
}

const controller = new Controller(
  { manufacturer: "Acme", serialNumber },
  {
    interfaceName: "uagv",
    vdaVersion: "2.0.0",
    transport: { brokerUrl, reconnectPeriod: 100 },
  },
  { agvAdapterType: Adapter, publishVisualizationInterval: 0 },
  {
    initialPosition: { mapId: "hall", x: 0, y: 0, theta: 0, lastNodeId: "" },
    vehicleSpeed: 100,
    batteryMaxReach: 4e9,
    tickRate: 50,
  },
);

/** @type {import("vda-5050-lib").Error} */
const scannerFault = {
  errorType: "scanner",
  errorDescription: "is dirty",
  errorLevel: vda.ErrorLevel.Fatal,
  errorReferences: [],
};

/** @type {Record<string, (...words: string[]) => unknown>} */
const commands = {
  carry(x, y, mapId = "hall") {
    const position = { x: Number(x), y: Number(y), theta: 0, mapId, positionInitialized: true };
    Object.assign(adapter.vehicleState.position, position);
    controller.updateAgvPositionVelocity(position, undefined, true);
  },
  where() {
    const { x, y } = adapter.vehicleState.position;
    console.log(`at ${Math.round(x)} ${Math.round(y)}`);
  },
  battery(percent) {
    adapter.vehicleState.batteryState.batteryCharge = Number(percent);
    controller.updateBatteryState(adapter.vehicleState.batteryState, true);
  },
  factsheet(parameter) {
    const optionalParameters = [{ parameter, support: vda.Support.Supported }];
    const factsheet = { protocolFeatures: { optionalParameters, agvActions: [] } };
    return controller.publish(vda.Topic.Factsheet, factsheet, { retainMessage: true });
  },
  fault: (change) => controller.updateErrors(scannerFault, change, true),
  mode: (mode) => controller.updateOperatingMode(mode),
  estop: (eStop) => controller.updateSafetyStatus({ eStop, fieldViolation: false }),
  stop: () => controller.stop(),
};

await controller.start();
console.log("started");
for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...words] = line.split(" ");
  await commands[name](...words);
  console.log(`did ${line}`);
}
