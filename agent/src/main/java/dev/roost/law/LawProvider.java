package dev.roost.law;

import dev.roost.mission.Mission;

/**
 * Offers a law of one's own to missions, which name it as {@code law: {type: custom, name: NAME}}.
 * Roost finds providers through {@link java.util.ServiceLoader}: the class must be public, have a
 * public constructor without arguments, and be listed in its jar's {@code
 * META-INF/services/dev.roost.law.LawProvider}. A mission can select among these, and nothing else.
 */
public interface LawProvider {
  /** What missions call the law: a small letter, and then small letters, digits, - or _. */
  String name();

  /**
   * Makes the law for a mission, and again for each revision. It may be called from any thread.
   *
   * @param mission without its waypoints, so that its edges are those that {@link Law#rate} is
   *     asked about
   * @param parameters to be read before this returns; any that is left unread is taken for a slip
   * @throws IllegalArgumentException with the reason, if the law does not suit the mission
   */
  Law create(Mission mission, LawParameters parameters);
}
