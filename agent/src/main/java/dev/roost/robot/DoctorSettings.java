package dev.roost.robot;

import dev.roost.adapter.mqtt.BrokerAddress;
import dev.roost.adapter.mqtt.Credentials;
import dev.roost.drive.Drive;
import dev.roost.mission.Mission;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Those of an agent's settings that a doctor tries. Without an id, they are an operator's. */
record DoctorSettings(
    Optional<Path> config,
    Optional<Path> mission,
    Optional<String> id,
    List<BrokerAddress> brokers,
    Credentials access,
    Function<Mission, Drive> drive,
    Optional<Path> stateDirectory,
    Optional<Path> logDirectory,
    long logBudgetBytes) {}
