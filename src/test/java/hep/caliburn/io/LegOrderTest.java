package hep.caliburn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.event.CrossSection;
import hep.caliburn.event.Event;
import hep.caliburn.event.Particle;
import hep.caliburn.event.Sample;
import hep.caliburn.model.Species;
import hep.caliburn.process.Catalogue;
import hep.caliburn.process.FinalState;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LegOrderTest {
    @Test
    void sortingByMotherIsUndoneForAnyMothers() throws IOException {
        Random random = new Random(1);
        for (FinalState state : Catalogue.all()) {
            CrossSection total = new CrossSection(1, 0, 1, List.of(new CrossSection.State(1, state.toString(), 1, 0)));
            LegOrder order = new LegOrder(new Sample("", "", 1, 1, 1, false, List.of(), total, 1, List.of()));
            List<Integer> codes = state.particles().stream().map(Species::pdg).toList();
            List<Particle> lines = new ArrayList<>();
            for (Particle.Status status : List.of(
                    Particle.Status.BEAM, Particle.Status.BEAM, Particle.Status.RESONANCE, Particle.Status.RESONANCE)) {
                lines.add(new Particle(23, status, 0, 0, 0, 0, 0, 0, lines.size(), 0, 0));
            }
            for (int pdg : Stream.concat(codes.stream(), Stream.of(22, 22)).toList()) {
                int mother = lines.size() < 4 + codes.size() ? new int[] {0, 3, 4}[random.nextInt(3)] : 0;
                lines.add(new Particle(pdg, Particle.Status.FINAL, mother, 0, 0, 0, 0, 0, lines.size(), 0, 0));
            }
            Event event = event(lines);
            Event restored = order.restore(event(Lineage.grouped(event)));
            assertThat(restored.particles().stream().skip(4))
                    .map(Particle::pdg)
                    .startsWith(codes.toArray(Integer[]::new));
            // A merge writes the lines of its inputs.
            assertThat(Lineage.grouped(restored)).isEqualTo(Lineage.grouped(event));
            if (Set.copyOf(codes).size() == codes.size() && !codes.contains(22)) {
                assertThat(restored).isEqualTo(event);
            }
            assertThatThrownBy(() -> order.restore(event(lines.subList(0, 5)))).hasMessageContaining("damaged");
        }
    }

    private static Event event(List<Particle> lines) {
        return new Event(1, 1, List.of(), 1, lines);
    }
}
