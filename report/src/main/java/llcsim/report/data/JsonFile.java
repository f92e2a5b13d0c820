package llcsim.report.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import llcsim.core.support.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON into maps, lists and plain values. Jackson's object mapper would take longer to start
 * than the whole report takes.
 */
final class JsonFile {
  private JsonFile() {}

  static Field read(Path file) {
    JsonFactory factory = new JsonFactory().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    try (InputStream in = Files.newInputStream(file);
        JsonParser parser = factory.createParser(in)) {
      if (parser.nextToken() == null) {
        throw new BadInputException(file + ": the file is empty");
      }
      Object root = value(parser);
      if (parser.nextToken() != null) {
        throw notJson(file, parser.currentTokenLocation(), "there is more after its end");
      }
      return new Field(file, "", root);
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage();
      // Jackson's further advice is about its own settings.
      throw notJson(
          file,
          e.getLocation(),
          cause.contains("end-of-input")
              ? "the file is cut short"
              : cause.split(" \\((for|start|not recognized)|: enable|, from `|\\R", 2)[0]);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private static @Nullable Object value(JsonParser parser) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
          parser.nextToken();
          members.put(name, value(parser));
        }
        return members;
      }
      case START_ARRAY -> {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          elements.add(value(parser));
        }
        return elements;
      }
      default -> {
        return scalar(parser);
      }
    }
  }

  private static @Nullable Object scalar(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      default -> parser.getText();
    };
  }

  private static BadInputException notJson(Path file, @Nullable JsonLocation at, String cause) {
    String place = at == null ? "" : ": line " + at.getLineNr() + ", column " + at.getColumnNr();
    return new BadInputException(file + place + ": not valid JSON: " + cause);
  }
}
