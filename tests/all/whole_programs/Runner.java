package harness;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;

/** Takes a folder of classes, a number of runs and packages. Prints a line for each: `ok`, or how a run failed. */
public class Runner {
    public static void main(String[] arguments) throws ReflectiveOperationException {
        for (String name : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            Map<String, byte[]> code = new HashMap<>();
            String outcome = "ok";
            for (int count = 0; count < Integer.parseInt(arguments[1]) && outcome.equals("ok"); count++) {
                outcome = run(loader(Path.of(arguments[0]), code).loadClass(name + ".Main"), count);
            }
            System.out.println(outcome);
        }
    }

    private static String run(Class<?> program, int count) throws ReflectiveOperationException {
        Clauses.reset();
        Method main = program.getMethod("main", String[].class);
        main.setAccessible(true);
        try {
            main.invoke(null, (Object) Collections.nCopies(count, "").toArray(new String[0]));
            return "ok";
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            Throwable cause = e;
            while (cause.getCause() != null) cause = cause.getCause();
            if (cause instanceof Clauses.Endless || cause instanceof StackOverflowError) return "ok";
            List<StackTraceElement> trace = Arrays.stream(cause.getStackTrace()).limit(4).toList();
            return "with " + count + " arguments: " + cause + " " + trace;
        }
    }

    /** Each run has its own, so that the classes are initialised again. */
    private static ClassLoader loader(Path folder, Map<String, byte[]> code) {
        ClassLoader loader = new ClassLoader(Runner.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                try {
                    if (!code.containsKey(name)) code.put(name, Files.readAllBytes(folder.resolve(name.replace('.', '/') + ".class")));
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
                return defineClass(name, code.get(name), 0, code.get(name).length);
            }
        };
        loader.setDefaultAssertionStatus(true);
        return loader;
    }
}
