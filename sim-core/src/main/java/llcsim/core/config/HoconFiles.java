package llcsim.core.config;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.core.support.BadInputException;

/**
 * Parses experiment files. Unlike plain HOCON, a missing include is an error and URLs are refused.
 */
final class HoconFiles
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {

  private static final Pattern ORIGIN_AND_LINE = Pattern.compile("^(.*?): (\\d+)(-\\d+)?: ");

  private static final Pattern UNQUOTED_SIGN =
      Pattern.compile("('.') (?:not followed by =|is not allowed outside quotes)");

  /** The file being parsed, last, after those that include it. */
  private final List<Path> chain;

  /** The size of each file read for the first of the chain. */
  private final List<Integer> sizes;

  private HoconFiles(List<Path> chain, List<Integer> sizes) {
    this.chain = chain;
    this.sizes = sizes;
  }

  static Config parse(Path file) {
    if (Files.notExists(file)) {
      throw new BadInputException(
          file
              + ": no such file or folder; a word that follows no flag is an experiment file, and a list takes commas, as in --policy lru,ehc");
    }
    return new HoconFiles(List.of(file), new ArrayList<>()).parse();
  }

  /** Parses a flag's text. It includes files as one in the working folder would. */
  static Config parseFlag(String text, String origin) {
    return ConfigFactory.parseString(
        text,
        ConfigParseOptions.defaults()
            .setOriginDescription(origin)
            .setIncluder(new HoconFiles(List.of(Path.of("--set")), new ArrayList<>())));
  }

  /** Rewrites the library's message with the place in llcsim's {@code file:line} form. */
  static BadInputException explain(ConfigException e) {
    String message = String.valueOf(e.getMessage());
    String place = message.startsWith("--") ? "$1: " : "$1:$2: ";
    Matcher origin = ORIGIN_AND_LINE.matcher(message);
    Matcher sign = UNQUOTED_SIGN.matcher(message);
    if (origin.find() && sign.find()) {
      message =
          origin.group()
              + "text with "
              + sign.group(1)
              + " needs double quotes around it, as in \"ship++\" and \"traces/*.xz\"";
    }
    return new BadInputException(ORIGIN_AND_LINE.matcher(message).replaceFirst(place), e);
  }

  private Path file() {
    return chain.get(chain.size() - 1);
  }

  private Config parse() {
    sizes.add(checkIsText(file()));
    if (sizes.size() > ConfigLimits.MAX_INCLUDES + 1) {
      throw new BadInputException(
          chain.get(0) + ": it includes too many files; the limit is " + ConfigLimits.MAX_INCLUDES);
    }
    if (sizes.stream().mapToInt(Integer::intValue).sum() > ConfigLimits.MAX_BYTES) {
      throw new BadInputException(
          chain.get(0)
              + ": an experiment file, with what it includes, may have "
              + (ConfigLimits.MAX_BYTES >> 20)
              + " MB; give a trace with --trace");
    }
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setSyntax(ConfigSyntax.CONF)
            .setAllowMissing(false)
            .setIncluder(this);
    return ConfigFactory.parseFile(file().toFile(), options);
  }

  /** Returns its bytes, or one more than are allowed. */
  private static int checkIsText(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": a folder, not an experiment file");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(
          file + ": an experiment must be a regular file, not a pipe or device");
    }
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = new String(in.readNBytes(ConfigLimits.MAX_BYTES + 1), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
    if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
      throw new BadInputException(file + ": the file is in UTF-16; save it as UTF-8");
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          file + ": not a UTF-8 experiment file; give a trace with --trace");
    }
    // HOCON does not end a line at a lone CR, so the first comment would swallow the rest.
    if (text.strip().contains("\r") && !text.strip().contains("\n")) {
      throw new BadInputException(file + ": its lines end in CR alone; save it with LF or CRLF");
    }
    return text.length();
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String name) {
    Path beside = file().resolveSibling(name);
    Path withExtension = file().resolveSibling(name + ".conf");
    return included(!Files.exists(beside) && Files.exists(withExtension) ? withExtension : beside);
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File name) {
    return included(name.toPath());
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw onlyFiles(url.toString());
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String name) {
    throw onlyFiles(name);
  }

  private BadInputException onlyFiles(String what) {
    return new BadInputException(
        file() + ": cannot include '" + what + "': only files can be included");
  }

  private ConfigObject included(Path next) {
    if (!Files.exists(next)) {
      throw new BadInputException(file() + ": cannot include " + next + ": no such file");
    }
    Path absolute = next.toAbsolutePath().normalize();
    if (chain.stream().anyMatch(earlier -> earlier.toAbsolutePath().normalize().equals(absolute))) {
      throw new BadInputException(file() + ": including " + next + " makes a loop");
    }
    return new HoconFiles(Stream.concat(chain.stream(), Stream.of(next)).toList(), sizes)
        .parse()
        .root();
  }
}
