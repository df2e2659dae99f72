package dev.roundcut.compatibility;

import static japicmp.model.JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.ClassPathMode;
import japicmp.filter.BehaviorFilter;
import japicmp.filter.ClassFilter;
import japicmp.filter.FieldFilter;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiConstructor;
import japicmp.model.JApiImplementedInterface;
import japicmp.model.JApiMethod;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javassist.CtMember;

/**
 * The Java API that docs/java.md calls stable, compared by japicmp. A change breaks it if a program
 * would fail to link or to compile.
 *
 * @param packages the stable packages; their subpackages are internal
 * @param closedTypes the interfaces that only Roundcut implements, which may gain methods
 */
record StableApi(Set<String> packages, Set<String> closedTypes) {
  /** The package of a type of Roundcut's, in a descriptor. */
  private static final Pattern OWN_PACKAGE = Pattern.compile("L(dev/roundcut[\\w/]*)/[\\w$]+[;<]");

  /** Generated from the protos, and guarded with them. */
  private static final String GENERATED = "dev.roundcut.v1";

  /** The breaks between two class paths. A class may move from one jar to another. */
  List<String> breaks(List<Path> before, List<Path> after) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setClassPathMode(ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(before.stream().map(Path::toString).toList());
    options.setNewClassPath(after.stream().map(Path::toString).toList());
    options.getFilters().getExcludes().add((ClassFilter) type -> isInternal(type.getPackageName()));
    options.getFilters().getExcludes().add((BehaviorFilter) this::isExempt);
    options.getFilters().getExcludes().add((FieldFilter) this::isExempt);

    List<String> breaks = new ArrayList<>();
    for (JApiClass type : new JarArchiveComparator(options).compare(own(before), own(after))) {
      if (type.getOldClass().filter(old -> isVisible(old.getModifiers())).isPresent()) {
        collect(type, breaks);
      }
    }
    return breaks;
  }

  private void collect(JApiClass type, List<String> breaks) {
    collect(type, "", type, breaks);
    collect(type, " superclass", type.getSuperclass(), breaks);
    for (JApiImplementedInterface parent : type.getInterfaces()) {
      if (!namesInternalType("L" + parent.getFullyQualifiedName().replace('.', '/') + ";")) {
        collect(type, " implements " + parent.getFullyQualifiedName(), parent, breaks);
      }
    }
    for (JApiConstructor constructor : type.getConstructors()) {
      collect(type, " constructor", constructor, breaks);
      constructor.getParameters().forEach(each -> collect(type, " constructor", each, breaks));
    }
    for (JApiMethod method : type.getMethods()) {
      String part = "." + method.getName() + "()";
      collect(type, part, method, breaks);
      collect(type, part, method.getReturnType(), breaks);
      method.getParameters().forEach(each -> collect(type, part, each, breaks));
    }
    type.getFields().forEach(each -> collect(type, "." + each.getName(), each, breaks));
  }

  private void collect(JApiClass type, String part, JApiCompatibility item, List<String> breaks) {
    String name = type.getFullyQualifiedName();
    for (JApiCompatibilityChange change : item.getCompatibilityChanges()) {
      boolean allowed = change.getType() == METHOD_ADDED_TO_INTERFACE && closedTypes.contains(name);
      if (!allowed && !(change.isBinaryCompatible() && change.isSourceCompatible())) {
        breaks.add(name + part + ": " + change.getType());
      }
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private boolean isExempt(CtMember member) {
    return !isVisible(member.getModifiers())
        || namesInternalType(member.getSignature() + member.getGenericSignature());
  }

  private boolean namesInternalType(String signature) {
    return OWN_PACKAGE
        .matcher(signature)
        .results()
        .map(found -> found.group(1).replace('/', '.'))
        .anyMatch(name -> isInternal(name) && !name.equals(GENERATED));
  }

  private boolean isInternal(String packageName) {
    return !packages.contains(String.valueOf(packageName));
  }

  private static List<JApiCmpArchive> own(List<Path> classPath) {
    return classPath.stream()
        .filter(jar -> jar.getFileName().toString().startsWith("roundcut-"))
        .map(jar -> new JApiCmpArchive(jar.toFile(), "0"))
        .toList();
  }
}
