package llcsim.core.plugin;

import java.util.List;
import llcsim.api.Provider;

/** Code from outside llcsim, with class loading of its own. */
interface Plugin {
  Provenance provenance();

  /**
   * Makes one instance of each of its provider classes; there is at least one.
   *
   * @throws BadInputException naming the plugin, if it cannot be used
   */
  List<Provider> load();
}
