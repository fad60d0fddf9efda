package dev.roost.adapter.drive.vda5050;

/** How messages name a vehicle and its version. Some vehicles refuse any but their own. */
record VehicleHeader(String version, String manufacturer, String serialNumber) {
  /** Takes what one of the vehicle's messages says. Isaac leaves all three empty. */
  VehicleHeader updatedBy(LenientJson message) {
    return new VehicleHeader(
        pick(message.text("version"), "[23](\\.\\d{1,4}){1,2}", version),
        pick(message.text("manufacturer"), ".{1,200}", manufacturer),
        pick(message.text("serialNumber"), ".{1,200}", serialNumber));
  }

  boolean isVersion3() {
    return version.startsWith("3");
  }

  boolean isBefore21() {
    return version.startsWith("2.0");
  }

  private static String pick(String text, String pattern, String otherwise) {
    return text.matches(pattern) ? text : otherwise;
  }
}
