package org.wedgekit.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "año;valor\n1999;1,5 €\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkDecides(String charset) throws IOException {
    assertThat(read(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void anUnmarkedEncodingIsRecognisedWithAnyLineEnd(String charset) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
      assertThat(read(TEXT.replace("\n", end).getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    }
  }

  @Test
  void whatCannotBeReadIsNamed() {
    assertThatThrownBy(() -> TextFile.read(folder.resolve("none.mod"), 1))
        .hasMessageContainingAll("none.mod", "no such file");
    assertThatThrownBy(() -> TextFile.read(folder, 1)).hasMessageContaining("folder");
    assertThatThrownBy(() -> read(new byte[(1 << 20) + 1])).hasMessageContaining("limit of 1 MB");
    assertThatThrownBy(() -> read("first line\nsecond\0line".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining(":2: this is not a text file");
  }

  private String read(byte[] bytes) throws IOException {
    return TextFile.read(Files.write(folder.resolve("file"), bytes), 1);
  }
}
