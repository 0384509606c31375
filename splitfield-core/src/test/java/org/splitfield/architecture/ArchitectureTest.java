package org.splitfield.architecture;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.splitfield";
  private static final List<String> EXPORTED =
      List.of(ROOT, ROOT + ".code", ROOT + ".multivariate", ROOT + ".step");

  /** It builds the records of steps from a ring's values, so it names exported types. */
  private static final String RELAY = ROOT + ".relay";

  /** They build exported values, so they stand in an exported package, unseen from outside. */
  private static final String HELPERS =
      "Guard|PackageAccess|FieldParser|OperandReaders|Towers|RingMaps|BivariateRelay|PartialFactorization";

  /** From the lowest to the highest. The exported packages stand above them all. */
  private static final List<String> LAYERS =
      List.of(
          "ring",
          "kernel",
          "number",
          "arithmetic",
          "linear",
          "field",
          "factor",
          "search",
          "element",
          "shape",
          "driver",
          "batch",
          "embedding",
          "coding",
          "points",
          "integer",
          "variables",
          "algebraic",
          "notation",
          "operation");

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/") && !location.contains("/cli/"))
          .importPackages(ROOT);

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    for (int i = 0; i < LAYERS.size(); i++) {
      Stream<String> above = LAYERS.stream().skip(i + 1).map(ArchitectureTest::withSubpackages);
      noClasses()
          .that()
          .resideInAPackage(withSubpackages(LAYERS.get(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Stream.concat(above, top()).toArray(String[]::new))
          .check(CORE);
    }
  }

  @Test
  void everyClassBelongsToALayer() {
    Stream<String> layers = LAYERS.stream().map(ArchitectureTest::withSubpackages);
    classes()
        .should()
        .resideInAnyPackage(Stream.concat(layers, top()).toArray(String[]::new))
        .check(CORE);
  }

  @Test
  void onlyVectorKernelsTouchTheIncubatorModule() {
    noClasses()
        .that()
        .haveNameNotMatching("org\\.splitfield\\.kernel\\.(\\w+\\.)*Vector.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CORE);
  }

  @Test
  void vectorKernelsKeepToOneShape() {
    noClasses()
        .should()
        .callMethodWhere(target(nameMatching("(with|convert|cast|reinterpret)Shape")))
        .because("a second shape makes C2 box the vectors of large kernels")
        .check(CORE);
  }

  @Test
  void algorithmsKnowNoRepresentation() {
    noClasses()
        .that()
        .resideInAPackage(withSubpackages("factor"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + ".field.*..", withSubpackages("kernel"))
        .check(CORE);
  }

  @Test
  void onlyTheChoiceAsksWhichWayIsFaster() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(driver\\.Choice|factor\\.Rabin)")
        .should()
        .callMethodWhere(target(nameMatching("prefers(FixedSpace|Descent|PetrMatrix)")))
        .because("Rabin's test, which factors nothing, only counts by a null space")
        .check(CORE);
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.driver\\.(Choice|Strategy.*)")
        .should()
        .accessFieldWhere(JavaAccess.Predicates.targetOwner(nameMatching(".*\\.driver\\.Strategy")))
        .check(CORE);
  }

  @Test
  void everyCallerFactorsThroughTheDriver() {
    String algorithms =
        "KaltofenShoup|DistinctDegree|EqualDegree|CantorZassenhaus|PackedBerlekamp|NormFactoring"
            + "|TangentGraeffe|Inflation|Deflation";
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT + ".factor", ROOT + ".shape", ROOT + ".driver")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(factor|shape|driver)\\.(" + algorithms + ")")
        .check(CORE);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(topLevel().map(JavaClass::getSimpleName).filter(name -> !name.equals("Thresholds")))
        .doesNotHaveDuplicates();
  }

  @Test
  void noInnerPackageHasMoreThanThirtyClasses() {
    assertThat(
            topLevel()
                .map(JavaClass::getPackageName)
                .filter(name -> !EXPORTED.contains(name))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting())))
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(30));
  }

  @Test
  void exportedPackagesHoldOnlyTheApi() {
    classes()
        .that()
        .resideInAnyPackage(EXPORTED.toArray(String[]::new))
        .and()
        .areTopLevelClasses()
        .and()
        .haveNameNotMatching(".*\\.(package-info|" + HELPERS + ")")
        .should()
        .bePublic()
        .check(CORE);
  }

  @Test
  void theRelayCallsBackOnlyTheListener() {
    noClasses()
        .that()
        .resideInAPackage(RELAY)
        .should()
        .callMethodWhere(target(owner(nameMatching("org\\.splitfield\\.(?!Listener)[A-Z]\\w*"))))
        .check(CORE);
  }

  @Test
  void checksAreCalledUnderTheGuard() {
    List<JavaMethodCall> checks =
        CORE.stream()
            .filter(type -> EXPORTED.contains(type.getPackageName()))
            .flatMap(type -> type.getMethodCallsFromSelf().stream())
            .filter(call -> call.getTargetOwner().getPackageName().startsWith(ROOT + ".operation"))
            .filter(call -> !call.getTargetOwner().getSimpleName().equals("Messages"))
            .toList();
    assertThat(checks).isNotEmpty().allMatch(JavaMethodCall::isDeclaredInLambda);
  }

  @Test
  void onlyRepresentationsSeePastTheRingContract() {
    noClasses()
        .that()
        .resideOutsideOfPackage(withSubpackages("field"))
        .and()
        .haveNameNotMatching(
            ".*\\.arithmetic\\.(AbstractRing|Newton|HalfGcd|Resultant|(Barrett|Schoolbook)Modulus).*")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("AbstractRing")
        .check(CORE);
  }

  @Test
  void onlyTheContextAndTheLimitsAskForTheHeap() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(ring\\.Context|operation\\.SizeLimits)")
        .should()
        .callMethod(Runtime.class, "maxMemory")
        .check(CORE);
  }

  /** The packages that are left out have numbers no longer than a characteristic or a degree. */
  @Test
  void quadraticWorkOnIntegersCanBeInterrupted() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..number..", "..kernel..", "..field..", "..shape..", "..coding..")
        .should()
        .callMethodWhere(
            target(owner(nameMatching("java\\.math\\.BigInteger")))
                .and(target(nameMatching("gcd|modInverse|modPow|sqrt.*|.*ProbablePrime"))))
        .because("IntegerGcd, BigIntegers and Primes do that work, and notice an interrupt")
        .check(CORE);
  }

  @Test
  void noStaticFieldIsReassigned() {
    fields().that().areStatic().should().beFinal().check(CORE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CORE.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void exportedSignaturesNameNoInternalType() {
    List<JavaMember> members =
        CORE.stream()
            .filter(type -> EXPORTED.contains(type.getPackageName()))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .toList();
    assertThat(members)
        .isNotEmpty()
        .noneMatch(
            member ->
                member.getAllInvolvedRawTypes().stream()
                    .map(JavaClass::getPackageName)
                    .anyMatch(name -> name.startsWith(ROOT) && !EXPORTED.contains(name)));
  }

  private static Stream<JavaClass> topLevel() {
    return CORE.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"));
  }

  private static Stream<String> top() {
    return Stream.concat(EXPORTED.stream(), Stream.of(RELAY, ROOT + ".access"));
  }

  private static String withSubpackages(String layer) {
    return ROOT + "." + layer + "..";
  }
}
