package dev.roost.adapter.drive.vda5050;

/** How to speak to a vehicle, where what one kind needs would be refused by another. */
public enum VehicleProfile {
  /** What the vehicle's version of VDA 5050 defines. */
  STANDARD,

  /** Adds the misspelt names of the first schemas of 2.0, and gives no orientation. */
  LEGACY,

  /** NVIDIA's Isaac mission client, whose only instant action of use is {@code cancelOrder}. */
  ISAAC
}
