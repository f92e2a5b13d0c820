package llcsim.runner.slurm;

import static java.util.Objects.requireNonNull;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValueFactory;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import llcsim.core.support.BadInputException;
import llcsim.core.support.ScratchFile;

/**
 * The files through which jobs and commands hear of each other. Each appears whole or not at all.
 */
final class StateFiles {
  private static final String VERSION_KEY = "format_version";
  private static final int VERSION = 1;

  private StateFiles() {}

  /** Writes JSON, with the format's version. */
  static void write(Path file, Map<String, ?> fields) {
    writeText(
        file,
        ConfigValueFactory.fromMap(fields)
            .withValue(VERSION_KEY, ConfigValueFactory.fromAnyRef(VERSION))
            .render(ConfigRenderOptions.concise().setFormatted(true)));
  }

  static void writeText(Path file, String text) {
    try (ScratchFile scratch =
        ScratchFile.in(Files.createDirectories(requireNonNull(file.getParent())))) {
      Files.writeString(scratch.path(), text);
      scratch.moveTo(file);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  static <T> T read(Path file, Function<Config, T> reader) {
    try {
      Config fields =
          ConfigFactory.parseString(
              Files.readString(file), ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
      if (fields.getLong(VERSION_KEY) > VERSION) {
        throw new BadInputException(
            file
                + ": format version "
                + fields.getLong(VERSION_KEY)
                + " is newer than this llcsim, which reads version "
                + VERSION
                + "; upgrade, or choose another folder with --out");
      }
      return reader.apply(fields);
    } catch (ConfigException | CharacterCodingException e) {
      throw new BadInputException(
          file
              + ": the record of the Slurm jobs is damaged; once they have left the queue, delete the folder 'slurm', which holds no results",
          e);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  /** Unlike a look-up by name, a listing is not answered from an NFS client's stale cache. */
  static Set<String> namesIn(Path folder) {
    return Set.copyOf(
        Arrays.asList(Objects.requireNonNullElse(folder.toFile().list(), new String[0])));
  }

  /** The highest N for which the folder has {@code PREFIX-N/FILE}, or 0. */
  static int lastNumber(Path folder, String prefix, String file) {
    return namesIn(folder).stream()
        .filter(Pattern.compile(prefix + "-[1-9]\\d{0,8}").asMatchPredicate())
        .filter(name -> namesIn(folder.resolve(name)).contains(file))
        .mapToInt(name -> Integer.parseInt(name.substring(prefix.length() + 1)))
        .max()
        .orElse(0);
  }
}
