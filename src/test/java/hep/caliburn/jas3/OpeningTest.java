package hep.caliburn.jas3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.aida.EventFeed;
import hep.caliburn.card.Card;
import hep.caliburn.card.Key;
import hep.caliburn.request.Monitor;
import hep.caliburn.request.RequestException;
import hep.caliburn.support.Cards;
import hep.caliburn.support.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test's thread plays the window's. */
@Timeout(180)
class OpeningTest implements Opening.Listener {
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final List<String> heard = new ArrayList<>();

    @Test
    void theFormsRefusalsAreTheCommands() throws Exception {
        RunForm form = new RunForm();
        form.energy.setText("fast");
        assertThatThrownBy(form::card).isInstanceOf(RequestException.class).hasMessageContaining("beams.sqrt_s");
        form.energy.setText("0.24 TeV");
        form.cuts.setText("pt(mu-) > 5\n\nwobble(u) > 1\n");
        Card card = form.card();
        start(monitor -> EventFeed.of(card, monitor));
        window.take().run();
        assertThat(heard).singleElement().asString().startsWith("refused").contains("wobble");
    }

    @Test
    void cancellingEndsARunThatWouldTakeHoursAndTellsNothingMore() throws Exception {
        CountDownLatch ended = new CountDownLatch(1);
        Opening opening = start(monitor -> {
            try {
                return EventFeed.of(Cards.paper("mu- vm~ u d~", 200).with(Key.PRECISION, 1e-6), monitor);
            } finally {
                ended.countDown();
            }
        });
        window.take().run();
        opening.cancel();
        ended.await();
        window.forEach(Runnable::run);
        assertThat(heard).singleElement().asString().startsWith("tuning");
    }

    @Test
    void aFileOpens() throws Exception {
        start(monitor -> EventFeed.open(Stored.FOLDER.resolve("sample.lhe"), monitor));
        window.take().run();
        assertThat(heard).containsExactly("opened 0.1.0");
    }

    private Opening start(Function<Monitor, EventFeed> work) {
        Opening opening = new Opening(work, Monitor.SILENT, window::add, this);
        opening.start();
        return opening;
    }

    @Override
    public void progress(String text, double fraction) {
        heard.add(text);
    }

    @Override
    public void opened(EventFeed feed) {
        heard.add("opened " + feed.sample().version());
    }

    @Override
    public void refused(String message) {
        heard.add("refused: " + message);
    }
}
