package dev.roost.core.intent;

import dev.roost.core.context.AgentContext;
import dev.roost.proto.Decision;
import dev.roost.proto.Duty;
import java.util.Optional;

/** The operator's wish to have the robot at a site. It stands in the mission. */
public record RecallWish(AgentContext context) implements Wish {
  private static final Decision REASONS = Decision.newBuilder().setDuty(Duty.DUTY_RECALLED).build();

  @Override
  public Optional<Errand> errand() {
    return Optional.ofNullable(context.loaded().mission().orders().recalled().get(context.id()))
        .map(site -> new Errand(site, REASONS));
  }
}
