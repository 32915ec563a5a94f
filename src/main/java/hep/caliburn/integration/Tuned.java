package hep.caliburn.integration;

/** An integrand with its final channels and its integral. */
public record Tuned(Sampler sampler, Estimate estimate) {}
