package org.vmtck.machines.rholang.syntax;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.vmtck.machines.rholang.api.Instruction;

/** The 32-bit encoding: four bytes an instruction, being opcode, flags, op1 and op2. */
public final class Bytecode {
    public static final int WIDTH = 4;

    private Bytecode() {}

    public static byte[] encode(List<Instruction> code) {
        ByteBuffer bytes = ByteBuffer.allocate(WIDTH * code.size());
        for (Instruction each : code) {
            bytes.put((byte) each.opcode())
                    .put((byte) each.flags())
                    .put((byte) each.op1())
                    .put((byte) each.op2());
        }
        return bytes.array();
    }

    /** The length must be a multiple of {@link #WIDTH}. */
    public static List<Instruction> decode(byte[] bytes) {
        List<Instruction> code = new ArrayList<>(bytes.length / WIDTH);
        for (int at = 0; at < bytes.length; at += WIDTH) {
            code.add(new Instruction(
                    bytes[at] & 0xFF, bytes[at + 1] & 0xFF, bytes[at + 2] & 0xFF, bytes[at + 3] & 0xFF));
        }
        return code;
    }

    public static String toHex(List<Instruction> code) {
        return HexFormat.of().formatHex(encode(code));
    }

    public static List<Instruction> fromHex(String hex) {
        return decode(HexFormat.of().parseHex(hex));
    }

    public static boolean isHex(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return false;
            }
        }
        return text.length() % (2 * WIDTH) == 0;
    }
}
