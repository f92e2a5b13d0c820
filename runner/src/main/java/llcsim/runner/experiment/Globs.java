package llcsim.runner.experiment;

import com.typesafe.config.ConfigValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import llcsim.core.config.Keys;
import llcsim.core.support.BadInputException;

/** Finds the files that a pattern such as {@code spec06/4*.xz} names. */
final class Globs {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private Globs() {}

  /** A file that has such signs in its name is not a pattern. */
  static boolean isPattern(String text, ConfigValue where) {
    return WILDCARD.matcher(text).find() && !Files.exists(Keys.inputPath(text, where));
  }

  /** The files in the order of their paths. As in a shell, hidden ones are left out. */
  static List<Path> expand(String text, ConfigValue where) {
    Matcher wildcard = WILDCARD.matcher(text);
    int split = text.lastIndexOf('/', wildcard.find() ? wildcard.start() : text.length()) + 1;
    // A folder such as "traces [old]" is a name too.
    for (int slash = text.indexOf('/', split);
        slash >= 0 && Files.isDirectory(Keys.inputPath(text.substring(0, slash), where));
        slash = text.indexOf('/', split)) {
      split = slash + 1;
    }
    String folder = split == 0 ? "." : text.substring(0, split);
    String pattern = text.substring(split);
    Path beside = Keys.path(folder, where);
    List<Path> found = under(beside, pattern, where);
    found = found.isEmpty() ? under(Path.of(folder), pattern, where) : found;
    if (found.isEmpty()) {
      throw Keys.error(
          where,
          "no file matches '"
              + pattern
              + "' in "
              + beside
              + (Files.isDirectory(beside) ? "" : ", which is not a folder"));
    }
    return found;
  }

  private static List<Path> under(Path root, String pattern, ConfigValue where) {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
    try (Stream<Path> files = Files.walk(root, depth, FileVisitOption.FOLLOW_LINKS)) {
      // A shell's **/ also matches no folder at all; Java's needs the slash.
      PathMatcher matcher =
          root.getFileSystem().getPathMatcher("glob:" + pattern.replace("**/", "{**/,}"));
      return files
          .map(root::relativize)
          .filter(file -> matcher.matches(file) && !("/" + file).contains("/."))
          .map(root::resolve)
          .filter(file -> !Files.isDirectory(file))
          .sorted()
          .toList();
    } catch (PatternSyntaxException e) {
      throw Keys.error(
          where, "'" + pattern + "' is neither a file nor a pattern: " + e.getDescription());
    } catch (IOException e) {
      throw BadInputException.of(root, e);
    } catch (UncheckedIOException e) {
      throw Keys.error(where, "cannot search " + root + ": " + e.getMessage());
    }
  }
}
