package dev.roost.console.compatibility;

/** Takes the facts that a survey finds: to record them for a release, or to check them. */
interface Surveyor {
  /** One look at the product on the class path. */
  interface Look {
    void addTo(Facts facts) throws Exception;
  }

  void once(String subject, Look look) throws Exception;

  /** For a running swarm, where one look may come at a moment when something is unknown. */
  void repeatedly(String subject, Look look) throws Exception;
}
