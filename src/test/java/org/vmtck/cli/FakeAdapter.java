package org.vmtck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.vmtck.base.data.Json;
import org.vmtck.play.wire.Server;
import org.vmtck.spec.Machine;
import org.vmtck.spec.ReferenceOptions;

/** The reference behind the protocol, in a process that misbehaves in one way when it meets PUSH_INT 666. */
public final class FakeAdapter {
    static final int TRIGGER = 666;

    private static final PrintStream OUT = new PrintStream(
            new java.io.BufferedOutputStream(new java.io.FileOutputStream(java.io.FileDescriptor.out)), false, UTF_8);

    private FakeAdapter() {}

    /** The words that name it to a command, the two dashes included. */
    static List<String> that(String... misbehaves) {
        return Stream.concat(Stream.of("--"), java(FakeAdapter.class, misbehaves).stream())
                .toList();
    }

    static List<String> java(Class<?> main, String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(
                        Stream.of(
                                java,
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-cp",
                                System.getProperty("java.class.path"),
                                main.getName()),
                        Stream.of(arguments))
                .toList();
    }

    public static void main(String[] args) throws Exception {
        String mode = args[0];
        if (mode.equals("sleeps")) {
            Thread.sleep(Duration.ofMinutes(2).toMillis());
            return;
        }
        Machine machine = Machine.byDefault();
        Server server = new Server(name -> machine, any -> machine.reference(ReferenceOptions.defaults(machine)));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String request = in.readLine(); request != null; request = in.readLine()) {
            ByteArrayOutputStream reply = new ByteArrayOutputStream();
            server.answer(request.getBytes(UTF_8), reply);
            String line = always(mode, reply.toString(UTF_8));
            OUT.print(request.contains("10009a02") ? onTrigger(mode, line, args) : line);
            if (!mode.equals("never flushes")) {
                OUT.flush();
            }
        }
        OUT.flush();
    }

    private static String always(String mode, String reply) {
        return switch (mode) {
            case "is noisy" -> {
                System.err.println("log ".repeat(250_000));
                yield reply.replace("\n", "\r\n");
            }
            case "speaks protocol 2" -> reply.replace("\"protocol\":1", "\"protocol\":2");
            case "prints a banner" -> "Welcome!\n" + reply;
            case "omits newlines" -> reply.strip();
            case "omits ids in faults" -> reply.contains("\"fault\":") ? reply.replaceFirst("\"id\":\\d+,", "") : reply;
            case "rounds" -> reply.replace("9007199254740993", "9007199254740992");
            case "declines everything" ->
                reply.contains("\"protocol\":") ? reply : reply.replaceFirst("(:\\d+).*}", "$1,\"unsupported\":true}");
            case "has no features" -> reply.replaceFirst("\"features\":\\[.*?]", "\"features\":[]");
            case "misspells a feature" -> reply.replace("\"inspect\"", "\"inspekt\"");
            default -> reply;
        };
    }

    private static String onTrigger(String mode, String reply, String[] args) throws Exception {
        if (args.length > 1) {
            Files.writeString(
                    Path.of(args[1]),
                    ProcessHandle.current().pid() + " "
                            + new ProcessBuilder(java(FakeAdapter.class, "sleeps"))
                                    .start()
                                    .pid() + "\n");
        }
        switch (mode) {
            case "dies" -> {
                System.err.println("panic: out of cheese");
                Runtime.getRuntime().halt(101);
            }
            case "hangs" -> Thread.sleep(Duration.ofMinutes(2).toMillis());
            case "never ends its line" -> {
                while (!OUT.checkError()) {
                    OUT.print("x".repeat(1 << 16));
                }
            }
            default -> {}
        }
        return switch (mode) {
            case "gives a wrong id" -> reply.replaceFirst("\"id\":\\d+", "\"id\":9999");
            case "logs to stdout" -> "debug: pushing\n" + reply;
            case "nests deeply" -> reply.replace("{\"int\":\"666\"}", "[".repeat(5_000) + "]".repeat(5_000));
            case "nests near the limit" ->
                reply.replace("{\"int\":\"666\"}", "[".repeat(Json.MAX_DEPTH - 5) + "]".repeat(Json.MAX_DEPTH - 5));
            case "sends a long line" -> reply.replaceFirst("\\{", "{\"padding\":\"" + "x".repeat(31 << 20) + "\",");
            case "sends nonsense" -> reply.replace("{\"int\":\"666\"}", "{\"integer\":666}");
            case "omits the result" -> reply.replace("\"result\"", "\"answer\"");
            case "is off by one" -> reply.replace("\"666\"", "\"667\"");
            case "reports a panic" -> reply.replaceFirst(",.*}", ",\"crashed\":\"out of cheese\"}");
            case "faults" -> reply.replaceFirst(",.*}", ",\"fault\":\"out of cheese\"}");
            case "declines" -> reply.replaceFirst(",.*}", ",\"unsupported\":\"not yet\"}");
            default -> reply;
        };
    }
}
