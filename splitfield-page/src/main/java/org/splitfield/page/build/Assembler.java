package org.splitfield.page.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.splitfield.cli.typeset.HtmlRenderer;

/** Puts the markup, the styles, the script and the compiled engine into one file. */
public final class Assembler {
  private Assembler() {}

  /** Takes the folder of the page's sources, the engine, and the file to write. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    Path web = Path.of(args[0]);
    String style = styleOfSteps() + read(web.resolve("page.css"));
    String script = read(web.resolve("page.js"));
    ByteArrayOutputStream engine = new ByteArrayOutputStream();
    try (OutputStream packed = new GZIPOutputStream(engine)) {
      packed.write(asScript(read(Path.of(args[1]))).getBytes(StandardCharsets.UTF_8));
    }
    Files.writeString(
        Path.of(args[2]),
        read(web.resolve("page.html"))
            .replace("@STYLE_HASH@", hash(style))
            .replace("@SCRIPT_HASH@", hash(script))
            .replace("@STYLE@", style)
            .replace("@SCRIPT@", script)
            .replace("@ENGINE@", Base64.getEncoder().encodeToString(engine.toByteArray())));
  }

  /**
   * Turns TeaVM's module into a script that runs itself. Only at the top level of a script does V8
   * skip an arrow function until it is called; inside a wrapper it parses them all, twice.
   */
  private static String asScript(String module) {
    Matcher export = Pattern.compile("export\\s*\\{\\s*(\\S+) as main\\s*};\\s*$").matcher(module);
    if (!export.find()) {
      throw new IllegalStateException("the engine does not end by exporting main");
    }
    return "\"use strict\";" + export.replaceFirst("$1();");
  }

  private static String styleOfSteps() throws IOException {
    try (InputStream in = HtmlRenderer.class.getResourceAsStream("page.css")) {
      byte[] bytes = Objects.requireNonNull(in).readAllBytes();
      return new String(bytes, StandardCharsets.UTF_8).replace("\r", "");
    }
  }

  /** A browser hashes a script after it has dropped the carriage returns. */
  private static String read(Path file) throws IOException {
    return Files.readString(file).replace("\r", "");
  }

  private static String hash(String text) throws NoSuchAlgorithmException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
  }
}
