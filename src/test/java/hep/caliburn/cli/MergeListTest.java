package hep.caliburn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hep.caliburn.SampleFiles;
import hep.caliburn.support.Stored;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeListTest {
    @Test
    void theFilesMayComeFromAList(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(folder.resolve("files"), Stored.FOLDER.resolve("sample.lhe") + "\r\n\r\n");
        Path merged = folder.resolve("merged.lhe");
        OutputStream none = OutputStream.nullOutputStream();
        String[] arguments = {"merge", "--list", list.toString(), "-o", merged.toString()};
        assertThat(Main.run(arguments, none, new PrintStream(none, true, StandardCharsets.UTF_8)))
                .isZero();
        assertThat(SampleFiles.inspect(merged).events()).isEqualTo(6);
    }
}
