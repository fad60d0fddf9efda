package dev.roost.adapter.mqtt;

import java.util.List;

/** Ends a connection to a fallback once a better broker is back, or a swarm would stay split. */
record Failback(
    Connection fallback, List<BrokerAddress> better, Credentials access, String clientId) {
  private static final long PROBE_MILLIS = 5_000;
  private static final int KEEP_ALIVE_SECONDS = 10;

  void start() {
    if (!better.isEmpty()) {
      probeLater(0);
    }
  }

  private void probeLater(int index) {
    LinkTimers.after(PROBE_MILLIS, () -> probe(index % better.size()));
  }

  private void probe(int index) {
    if (!fallback.ended().isDone()) {
      Connection probe = new Connection(better.get(index), access, clientId + "-probe", any -> {});
      Runnable switchBack =
          () -> {
            probe.close();
            fallback.close();
          };
      probe.open(KEEP_ALIVE_SECONDS, null, switchBack, why -> probeLater(index + 1));
    }
  }
}
