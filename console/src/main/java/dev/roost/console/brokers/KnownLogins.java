package dev.roost.console.brokers;

import dev.roost.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Every login that the brokers know. It is kept with the authority, from one run to the next. */
final class KnownLogins {
  static final String OPERATOR = "operator";
  static final String OBSERVER = "observer";
  static final String FILE = "logins";

  private static final String FORMAT = "# Roost logins, format 1";

  /** Such an id is the same word in a topic, an access list, a password file and a path. */
  private static final Pattern ROBOT_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

  private static final Pattern LINE = Pattern.compile("[!-9;-~]+:[0-9a-f]{40}");

  private final ProvisionFolder folder;
  private final Map<String, Login> logins = new LinkedHashMap<>();

  KnownLogins(ProvisionFolder folder) {
    this.folder = folder;
    if (folder.has(FILE)) {
      List<String> lines =
          folder.read(FILE).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
      if (lines.indexOf(FORMAT) != 0 || !lines.stream().skip(1).allMatch(LINE.asMatchPredicate())) {
        throw new InputException(
            folder.path(FILE) + " is damaged or from a newer Roost; restore it from a backup");
      }
      for (String line : lines.subList(1, lines.size())) {
        String[] fields = line.split(":", 2);
        logins.put(fields[0], new Login(fields[0], fields[1]));
      }
    }
  }

  /** No robot can have this name, which holds an {@code @}. */
  static String bridgeUser(Bridge bridge) {
    return "bridge@" + BrokerPlan.word(bridge.from().zone());
  }

  static boolean isRobotId(String user) {
    return ROBOT_ID.matcher(user).matches() && !user.equals(OPERATOR) && !user.equals(OBSERVER);
  }

  boolean has(String user) {
    return logins.containsKey(user);
  }

  /** The user's login, which is made if there is none. */
  Login loginOf(String user) {
    return logins.computeIfAbsent(user, Login::create);
  }

  void revoke(String user) {
    if (logins.remove(user) == null) {
      throw new InputException(
          "there is no login '" + user + "' to revoke; " + folder.path(FILE) + " lists them");
    }
  }

  List<String> robots() {
    return logins.keySet().stream().filter(KnownLogins::isRobotId).toList();
  }

  String passwordFile() {
    return logins.values().stream().map(Login::hashed).collect(Collectors.joining("\n", "", "\n"));
  }

  void save() {
    folder.writeSecret(
        FILE,
        logins.values().stream()
            .map(login -> login.user() + ":" + login.password() + "\n")
            .collect(Collectors.joining("", FORMAT + "\n", "")));
  }
}
