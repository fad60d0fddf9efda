package dev.roost;

import java.util.Objects;

/** The version of this build of Roost. */
@Internal
public final class RoostVersion {
  public static final String TEXT =
      Objects.requireNonNullElse(
          RoostVersion.class.getPackage().getImplementationVersion(), "unpackaged");

  private RoostVersion() {}
}
