package droidlint.rig;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Calls React Native by name, so that one build of the rig can run any of its versions. */
final class React {
  private React() {}

  /** A class below {@code com.facebook}. */
  static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("com.facebook." + name);
  }

  static boolean has(String name) {
    try {
      type(name);
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  static Object constant(Class<?> type, String name) throws ReflectiveOperationException {
    return type.getField(name).get(null);
  }

  static Object make(String name, Object... arguments) throws ReflectiveOperationException {
    for (var constructor : type(name).getConstructors()) {
      if (takes(constructor, arguments)) {
        return constructor.newInstance(arguments);
      }
    }
    throw new NoSuchMethodException(name);
  }

  /** Calls a method of an object, of a class, or of the Kotlin object that a class is. */
  static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    boolean isObject = Arrays.stream(type.getFields()).anyMatch(it -> it.getType() == type);
    Object receiver = target == type && isObject ? constant(type, "INSTANCE") : target;
    for (var method : type.getMethods()) {
      if (method.getName().equals(name) && takes(method, arguments)) {
        return method.invoke(receiver, arguments);
      }
    }
    throw new NoSuchMethodException(type.getName() + "." + name);
  }

  private static boolean takes(Executable callee, Object... arguments) {
    MethodType boxed = MethodType.methodType(void.class, callee.getParameterTypes()).wrap();
    return boxed.parameterCount() == arguments.length
        && IntStream.range(0, arguments.length)
            .allMatch(i -> arguments[i] == null || boxed.parameterType(i).isInstance(arguments[i]));
  }
}
