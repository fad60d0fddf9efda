package dev.roost.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What Linux and the JVM tell of this machine and its processes. A megabyte is 10⁶ bytes. */
final class Machine {
  private Machine() {}

  static String describe() {
    return "%s, %d cores, %.0f GB, Java %s. Load average at the start: %.1f."
        .formatted(
            field(Path.of("/proc/cpuinfo"), "model name").orElse(System.getProperty("os.arch")),
            Runtime.getRuntime().availableProcessors(),
            megabytes(Path.of("/proc/meminfo"), "MemTotal") / 1000,
            System.getProperty("java.version"),
            ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
  }

  static double threadCpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  static double cpuSeconds(long pid) {
    return ProcessHandle.of(pid).flatMap(p -> p.info().totalCpuDuration()).orElseThrow().toNanos()
        / 1e9;
  }

  static double wallSeconds() {
    return System.nanoTime() / 1e9;
  }

  /** What this JVM still holds after a full collection. */
  static double liveHeapMegabytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  /** 0 once the process has ended. */
  static double residentMegabytes(long pid) {
    return megabytes(Path.of("/proc/" + pid + "/status"), "VmRSS");
  }

  /** 0 once the process has ended. */
  static double peakResidentMegabytes(long pid) {
    return megabytes(Path.of("/proc/" + pid + "/status"), "VmHWM");
  }

  private static double megabytes(Path file, String key) {
    return field(file, key)
        .map(kib -> Long.parseLong(kib.replace(" kB", "")) * 1024e-6)
        .orElse(0.0);
  }

  private static Optional<String> field(Path file, String key) {
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
