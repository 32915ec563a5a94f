package hep.caliburn;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.event.Event;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Stored;
import hep.caliburn.validation.Case;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("it counts the threads of the whole JVM")
class EventSourceTest {
    @Test
    void closingStopsTheThreads() {
        EventSource source = Stored.run(1_000_000_000).with("run.threads", 3).events();
        source.iterator().next();
        assertThat(workers()).isPositive();
        source.close();
        assertThat(workers()).isZero();
    }

    @Test
    void twoRunsAtOnceGiveWhatEachGivesAlone() {
        List<Card> cards = List.of(Cards.mixed(500), Cards.rough(Case.B.card().with(Key.SEED, 1), 500));
        List<CompletableFuture<List<Event>>> together = cards.stream()
                .map(card -> CompletableFuture.supplyAsync(() -> Cards.events(card), task -> new Thread(task).start()))
                .toList();
        assertThat(together.stream()
                        .map(CompletableFuture::join)
                        .toList()
                        .equals(cards.stream().map(Cards::events).toList()))
                .isTrue();
    }

    private static long workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("caliburn-worker"))
                .count();
    }
}
