package org.splitfield.page.build;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.instructions.StringConstantInstruction;

/** Fits classes to a browser as TeaVM loads them, so that their sources need not know of one. */
public final class Patches implements ClassHolderTransformer {
  private static final String PATCHES = "org.splitfield.page.patch.";
  private static final String LINE_BREAK = "(?:\r\n|[\n-\r\u0085\u2028\u2029])";

  /** These start or await threads, or look for FMA. In a browser they do nothing. */
  private static final Map<String, List<String>> EMPTIED =
      Map.of(
          "org.splitfield.kernel.Fma", List.of("<clinit>"),
          "org.splitfield.kernel.Handover", List.of("request"),
          "org.splitfield.ring.SharedTasks", List.of("awaitHelpers"),
          "org.splitfield.ring.Workers", List.of("recruit", "helpWhileWaiting"));

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    String name = type.getName();
    if (name.startsWith(PATCHES) || !(name.startsWith("java.") || name.startsWith("org.split"))) {
      return;
    }
    for (MethodHolder method : type.getMethods()) {
      method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
      if (method.getProgram() != null && name.startsWith("org.splitfield.")) {
        method.getProgram().getBasicBlocks().forEach(Patches::rewrite);
      }
    }
    for (String method : EMPTIED.getOrDefault(name, List.of())) {
      ProgramEmitter.create(named(type, method), context.getHierarchy()).exit();
    }
    if (name.equals("org.splitfield.access.Access")) {
      // It finds this class by reflection.
      ProgramEmitter.create(named(type, "open"), context.getHierarchy())
          .construct("org.splitfield.PackageAccess")
          .returnValue();
    }
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    ClassReader patch = context.getHierarchy().getClassSource().get(PATCHES + simpleName + "Patch");
    if (patch != null) {
      for (MethodReader method : patch.getMethods()) {
        if (method.getLevel() == AccessLevel.PUBLIC) {
          delegate(type, method, context);
        }
      }
    }
  }

  private static MethodHolder named(ClassHolder type, String name) {
    return type.getMethods().stream()
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(type.getName() + " has no method " + name));
  }

  /** Adds or replaces a method. A first parameter of the class's own type stands for this. */
  private static void delegate(
      ClassHolder type, MethodReader patch, ClassHolderTransformerContext context) {
    ValueType[] signature = patch.getSignature();
    int skipped = signature.length > 1 && signature[0].isObject(type.getName()) ? 1 : 0;
    MethodDescriptor descriptor =
        new MethodDescriptor(
            patch.getName(), Arrays.copyOfRange(signature, skipped, signature.length));
    MethodHolder old = type.getMethod(descriptor);
    if (old != null) {
      type.removeMethod(old);
    }
    MethodHolder method = new MethodHolder(descriptor);
    method.setLevel(AccessLevel.PUBLIC);
    if (skipped == 0) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    type.addMethod(method);
    ProgramEmitter emitter = ProgramEmitter.create(method, context.getHierarchy());
    ValueEmitter[] arguments = new ValueEmitter[patch.parameterCount()];
    Arrays.setAll(arguments, i -> emitter.var(i + 1 - skipped, signature[i]));
    ValueEmitter result = emitter.invoke(patch.getReference(), arguments);
    if (patch.getResultType() == ValueType.VOID) {
      emitter.exit();
    } else {
      result.returnValue();
    }
  }

  /** Drops locks, which one thread does not need, and mends what TeaVM would get wrong. */
  private static void rewrite(BasicBlock block) {
    for (Instruction step : block) {
      if (step instanceof MonitorEnterInstruction || step instanceof MonitorExitInstruction) {
        step.delete();
      } else if (step instanceof StringConstantInstruction text) {
        // TeaVM's patterns lack the escape for a line break.
        text.setConstant(text.getConstant().replaceAll("\\\\R(?![a-z])", LINE_BREAK));
      } else if (step instanceof InvokeInstruction call
          && call.getMethod().getName().equals("newKeySet")) {
        // No patch can return its type, a class that TeaVM lacks.
        call.setMethod(new MethodReference(PATCHES + "Sets", "create", ValueType.parse(Set.class)));
      } else if (step instanceof InvokeInstruction call
          && call.getMethod().getName().equals("byteArrayViewVarHandle")) {
        // Likewise, so the substitute has it.
        call.setMethod(
            new MethodReference("java.lang.invoke.VarHandle", call.getMethod().getDescriptor()));
      } else if (step instanceof CastNumberInstruction cast
          && cast.getSourceType() == NumericOperandType.DOUBLE
          && cast.getTargetType() != NumericOperandType.FLOAT) {
        boolean isLong = cast.getTargetType() == NumericOperandType.LONG;
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(
            new MethodReference(
                PATCHES + "Casts",
                isLong ? "toLong" : "toInt",
                ValueType.DOUBLE,
                isLong ? ValueType.LONG : ValueType.INTEGER));
        call.setArguments(cast.getValue());
        call.setReceiver(cast.getReceiver());
        step.replace(call);
      }
    }
  }
}
