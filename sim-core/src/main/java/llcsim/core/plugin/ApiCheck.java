package llcsim.core.plugin;

import java.lang.invoke.MethodType;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import llcsim.api.Provider;
import llcsim.core.support.BadInputException;

/** Refuses a jar that was built for a newer {@code sim-api}, before it can fail in mid-run. */
public final class ApiCheck {
  private static final String MANIFEST_ATTRIBUTE = "Llcsim-Api-Version";
  static final String API_MODULE = "llcsim.api";
  static final String API_PREFIX = "llcsim/api/";
  private static final Pattern MAJOR_MINOR = Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,6}))?");

  private ApiCheck() {}

  /** The version of {@code sim-api}, which is also llcsim's. */
  public static String version() {
    return Optional.ofNullable(Provider.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .orElse("unknown");
  }

  static void check(JarContents jar) {
    Stream<String> inModule =
        jar.module().stream()
            .flatMap(module -> module.requires().stream())
            .filter(requires -> requires.name().equals(API_MODULE))
            .map(Requires::rawCompiledVersion)
            .flatMap(Optional::stream);
    for (String builtFor :
        Stream.concat(inModule, Stream.ofNullable(jar.manifest().getValue(MANIFEST_ATTRIBUTE)))
            .toList()) {
      if (rank(builtFor) > rank(version())) {
        throw tooNew(jar, "it names version " + builtFor);
      }
    }
    // Most jars name no version, so also look for each part of the API that their code uses.
    for (ClassFile file : jar.classes().values()) {
      file.classes().stream()
          .filter(name -> name.startsWith(API_PREFIX))
          .forEach(name -> apiClass(jar, name));
      for (ClassFile.Member member : file.members()) {
        if (member.owner().startsWith(API_PREFIX) && !has(apiClass(jar, member.owner()), member)) {
          throw tooNew(jar, "it uses " + member.owner().replace('/', '.') + "." + member.name());
        }
      }
    }
  }

  /** Orders versions by major and minor number; a patch release adds nothing to the API. */
  private static long rank(String version) {
    Matcher numbers = MAJOR_MINOR.matcher(version.strip());
    if (!numbers.lookingAt()) {
      return Long.MAX_VALUE;
    }
    return Long.parseLong(numbers.group(1)) << 32
        | Long.parseLong(Objects.requireNonNullElse(numbers.group(2), "0"));
  }

  private static Class<?> apiClass(JarContents jar, String internalName) {
    String name = internalName.replace('/', '.');
    try {
      return Class.forName(name, false, Provider.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw tooNew(jar, "it uses " + name);
    }
  }

  private static boolean has(Class<?> owner, ClassFile.Member member) {
    Stream<String> methods =
        Stream.of(owner, Object.class)
            .flatMap(type -> Arrays.stream(type.getMethods()))
            .map(
                method ->
                    method.getName()
                        + descriptor(method.getReturnType(), method.getParameterTypes()));
    Stream<String> constructors =
        Arrays.stream(owner.getConstructors())
            .map(constructor -> "<init>" + descriptor(void.class, constructor.getParameterTypes()));
    Stream<String> fields =
        Arrays.stream(owner.getFields())
            .map(field -> field.getName() + field.getType().descriptorString());
    return Stream.concat(methods, Stream.concat(constructors, fields))
        .anyMatch((member.name() + member.descriptor())::equals);
  }

  private static String descriptor(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }

  private static BadInputException tooNew(JarContents jar, String evidence) {
    return new BadInputException(
        jar.path()
            + ": built for a newer sim-api than this llcsim's "
            + version()
            + " ("
            + evidence
            + "); update llcsim or rebuild the plugin");
  }
}
