package llcsim.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import llcsim.api.Parameter;
import llcsim.api.Settings;
import llcsim.api.trace.TraceFormat;
import llcsim.api.trace.TraceReader;

/** The log of {@code valgrind --tool=lackey --trace-mem=yes}, raw or cleaned. */
public final class LackeyFormat implements TraceFormat {
  private static final Parameter<Boolean> SKIP_OTHER_LINES =
      Parameter.ofBoolean(
          "skip-other-lines",
          false,
          "whether to pass over the program's output in a log without Valgrind's banner");

  @Override
  public String name() {
    return "lackey";
  }

  @Override
  public String description() {
    return "Valgrind Lackey log: I|L|S|M address,size";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SKIP_OTHER_LINES);
  }

  @Override
  public boolean recognises(String fileName, byte[] head) {
    return TextDetector.finds(fileName, head, TextDetector.Shape.LACKEY);
  }

  @Override
  public TraceReader open(InputStream content, Settings settings) throws IOException {
    return new LackeyReader(content, settings.get(SKIP_OTHER_LINES));
  }
}
