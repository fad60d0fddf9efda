package dev.roost.console.maps;

import dev.roost.mission.Site.Position;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The plane that touches the globe at one place, in metres east and north of there. */
final class LocalPlane {
  // Of WGS 84.
  private static final double EQUATOR_RADIUS_METRES = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669438;

  private static final Pattern DEGREES =
      Pattern.compile("(?i)(?!.*(utm|mercator)).*(4326|4269|wgs.?84|crs84|longlat|latlong).*");

  private final ImportNotes notes;
  private @Nullable Position origin;

  LocalPlane(ImportNotes notes) {
    this.notes = notes;
  }

  /** Whether this names a coordinate system of longitudes and latitudes. */
  static boolean isInDegrees(String system) {
    return DEGREES.matcher(system).matches();
  }

  /** Takes a longitude as x and a latitude as y. The first one asked for is the plane's origin. */
  Position inMetres(Position degrees) {
    if (origin == null) {
      origin = degrees;
      notes.add("turned longitudes and latitudes into metres east and north of the first site");
    }
    double latitude = Math.toRadians(origin.y());
    double flattening = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
    double eastRadius = EQUATOR_RADIUS_METRES / Math.sqrt(flattening);
    double northRadius = eastRadius * (1 - ECCENTRICITY_SQUARED) / flattening;
    double east = Math.IEEEremainder(degrees.x() - origin.x(), 360);
    return MapPoint.rounded(
        Math.toRadians(east) * eastRadius * Math.cos(latitude),
        Math.toRadians(degrees.y() - origin.y()) * northRadius);
  }
}
