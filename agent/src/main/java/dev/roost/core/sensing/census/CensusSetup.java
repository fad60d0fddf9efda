package dev.roost.core.sensing.census;

import dev.roost.core.context.AgentContext;
import dev.roost.core.sensing.SiteRoutes;

/**
 * What the census is given by the agent.
 *
 * @param older the dialect to speak while robots that need it are in the swarm
 */
public record CensusSetup(AgentContext context, SiteRoutes.Factory routes, Dialect older) {}
