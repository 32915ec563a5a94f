package hep.caliburn.event;

import java.util.AbstractList;
import java.util.RandomAccess;

/** Lines that never change, and are made when they are asked for. An {@link Event} need not copy them. */
public abstract class ParticleView extends AbstractList<Particle> implements RandomAccess {
    protected ParticleView() {}
}
