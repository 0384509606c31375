package org.splitfield.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build that bounds the work of C2, the optimizing compiler of HotSpot.
 *
 * <p>C2 limits the size of each method that it inlines, but hardly that of the whole tree. It would
 * spend a second on one generic algorithm with three rings inside, while hot loops wait, and again
 * after each change of field. A library cannot set the flag against that. So a method whose tree is
 * heavy gets dead code at its end, which makes it too long to inline. It is then compiled once.
 */
public final class InliningBarrier {
  /** C2's FreqInlineSize: it inlines no method of more bytes. */
  private static final int INLINE_BYTES = 325;

  /** A heavier tree repays the cost of a call. A weight is about the bytes that C2 would parse. */
  private static final int MAX_WEIGHT = 120;

  /** C2 peels and unrolls a loop. */
  private static final int LOOP_WEIGHT = 100;

  /** A call whose target is not known here. */
  private static final int CALL_WEIGHT = 30;

  /**
   * A function of words is the step of an inner loop: it compiles quickly, and a call would show.
   */
  private static final int WORD_DISCOUNT = 4;

  /** A product of single elements takes nanoseconds, and gains a fifth if it is inlined whole. */
  private static final Set<String> UNPADDED =
      Set.of(
          "org/splitfield/FieldElement",
          "org/splitfield/field/binary/CarrylessScalars",
          "org/splitfield/field/binary/WordPlanes");

  /** Their methods become a few instructions. */
  private static final Set<String> INTRINSIC =
      Set.of("java/lang/Math", "java/lang/Long", "java/lang/Integer", "java/lang/Double");

  private final Map<String, MethodNode> methods = new HashMap<>();
  private final Map<MethodNode, Integer> weights = new HashMap<>();

  private InliningBarrier() {}

  /** Rewrites the classes in a folder. A second run changes nothing. */
  public static void main(String[] arguments) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
      files = all.filter(file -> file.toString().endsWith(".class")).sorted().toList();
    }
    InliningBarrier barrier = new InliningBarrier();
    Map<Path, ClassNode> types = new HashMap<>();
    for (Path file : files) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.EXPAND_FRAMES);
      type.methods.forEach(m -> barrier.methods.put(type.name + "." + m.name + m.desc, m));
      types.put(file, type);
    }
    for (Path file : files) {
      ClassNode type = types.get(file);
      List<MethodNode> heavy = type.methods.stream().filter(barrier::needsPadding).toList();
      if (!heavy.isEmpty() && !UNPADDED.contains(type.name)) {
        heavy.forEach(InliningBarrier::pad);
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        Files.write(file, writer.toByteArray());
      }
    }
  }

  /** A vector that crossed a call would be an object on the heap. */
  private boolean needsPadding(MethodNode method) {
    return weight(method) > MAX_WEIGHT
        && size(method) <= INLINE_BYTES
        && !method.name.equals("<clinit>")
        && !method.desc.contains("jdk/incubator/vector");
  }

  private int weight(MethodNode method) {
    // The mark answers a recursive call.
    Integer known = weights.putIfAbsent(method, CALL_WEIGHT);
    if (known != null) {
      return known;
    }
    int weight = method.instructions.size() == 0 ? CALL_WEIGHT : size(method);
    weight /= method.desc.matches("\\([IJD]+\\)[IJD]") ? WORD_DISCOUNT : 1;
    int atBranch = weight;
    for (AbstractInsnNode step : method.instructions) {
      if (step instanceof JumpInsnNode jump) {
        boolean loops = method.instructions.indexOf(jump.label) < method.instructions.indexOf(jump);
        weight += loops ? LOOP_WEIGHT : 0;
        atBranch = weight;
      } else if (step.getOpcode() == Opcodes.ATHROW) {
        // C2 leaves out a branch that was never taken, and so the calls that word an error.
        weight = atBranch;
      } else if (step instanceof FrameNode) {
        atBranch = weight;
      } else if (step instanceof MethodInsnNode call && !INTRINSIC.contains(call.owner)) {
        MethodNode target = methods.get(call.owner + "." + call.name + call.desc);
        int inlined = target == null ? CALL_WEIGHT : weight(target);
        weight += inlined > MAX_WEIGHT ? 0 : inlined;
      }
    }
    weights.put(method, weight);
    return weight;
  }

  private static int size(MethodNode method) {
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.accept(size);
    return size.getMinSize();
  }

  /** The verifier wants a frame for dead code too, and an end that does not fall through. */
  private static void pad(MethodNode method) {
    int missing = INLINE_BYTES - size(method);
    method.visitFrame(Opcodes.F_NEW, 0, null, 1, new Object[] {"java/lang/Throwable"});
    for (int i = 0; i < missing; i++) {
      method.visitInsn(Opcodes.NOP);
    }
    method.visitInsn(Opcodes.ATHROW);
    method.maxStack = Math.max(1, method.maxStack);
  }
}
