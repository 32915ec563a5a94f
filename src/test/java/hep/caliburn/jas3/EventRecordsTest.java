package hep.caliburn.jas3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.caliburn.aida.EventFeed;
import hep.caliburn.aida.RecordingAida;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freehep.record.source.NoSuchRecordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventRecordsTest {
    @TempDir
    Path folder;

    private final RecordingAida aida = new RecordingAida();

    @Test
    void aRewindGivesTheSameEventsAndCountsNoneTwice() throws Exception {
        EventRecords records = open(Stored.FOLDER.resolve("sample.lhe"));
        List<Object> first = go(records);
        assertThat(first).hasSize((int) records.size());
        assertThatThrownBy(records::next).isInstanceOf(NoSuchRecordException.class);
        records.rewind();
        assertThat(records.getCurrentIndex()).isEqualTo(-1);
        assertThat(go(records)).isEqualTo(first);
        assertThat(aida.fills.values()).isNotEmpty().allMatch(entries -> entries.size() == first.size());
    }

    @Test
    void aFileWithoutItsEndStopsTheLoopWithTheExceptionThatJas3Survives() throws Exception {
        String whole = Files.readString(Stored.FOLDER.resolve("sample.lhe"));
        EventRecords records =
                open(Files.writeString(folder.resolve("cut.lhe"), whole.replace("</LesHouchesEvents>", "")));
        assertThatThrownBy(() -> go(records))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("cut.lhe is not a whole");
        assertThat(records.hasNext()).isFalse();
        assertThat(aida.heard.warnings).singleElement().asString().contains("the loop stopped", "after 6 events");
    }

    private EventRecords open(Path file) {
        EventFeed feed = EventFeed.open(file, aida.heard);
        return new EventRecords("events", feed, aida.book(feed.sample()), aida.heard);
    }

    private static List<Object> go(EventRecords records) throws Exception {
        List<Object> events = new ArrayList<>();
        while (records.hasNext()) {
            records.next();
            events.add(records.getCurrentRecord());
        }
        return events;
    }
}
