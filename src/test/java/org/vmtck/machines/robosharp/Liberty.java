package org.vmtck.machines.robosharp;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.vmtck.base.data.Data;
import org.vmtck.machines.robosharp.api.Fault;
import org.vmtck.machines.robosharp.api.FaultClass;
import org.vmtck.machines.robosharp.api.Value;
import org.vmtck.machines.robosharp.api.World;
import org.vmtck.machines.robosharp.protocol.Reference;
import org.vmtck.machines.robosharp.syntax.RoboExe;
import org.vmtck.machines.robosharp.vm.Builtin;
import org.vmtck.machines.robosharp.vm.Executable;
import org.vmtck.machines.robosharp.vm.Execution;
import org.vmtck.machines.robosharp.vm.Instruction;
import org.vmtck.machines.robosharp.vm.Opcode;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;

/** A choice that the specification leaves to a runtime, made otherwise than the reference makes it. */
enum Liberty {
    MANIFEST_HAS_OTHER_NAMES("LOAD.13") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            String code = arguments.text("code", "").replaceAll("languageVersion|builtinProfile|worldKind", "x$0");
            return session.answer(command, arguments.with("code", code));
        }
    },
    LESSON_PROFILES_ARE_UNKNOWN("LOAD.14") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            return session.answer(command, arguments.without("profile"));
        }
    },
    JUMP_TO_THE_END_IS_REFUSED("LOAD.11") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            return holds(
                            arguments,
                            code -> code.stream().anyMatch(it -> it.opcode().isJump() && it.a() == code.size()))
                    ? invalidInstruction().with("status", "rejected").with("stdout", Data.items())
                    : session.answer(command, arguments);
        }
    },
    UNUSED_OPERANDS_ARE_REFUSED("FILE.3") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            return holds(arguments, code -> code.stream().anyMatch(it -> it.c() != 0))
                    ? invalidInstruction().with("status", "rejected").with("stdout", Data.items())
                    : session.answer(command, arguments);
        }
    },
    QUOTED_NUMBERS_ARE_READ("FILE.8") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            String code = arguments.text("code", "").replaceAll("(?<!\"op)\": \"(\\d+)\"", "\": $1");
            return session.answer(command, arguments.with("code", code));
        }
    },
    FAULTING_INSTRUCTION_IS_NOT_COUNTED("STEP.5") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            Data.Fields reply = session.answer(command, arguments);
            boolean metItsLimit = reply.fields(Protocol.FAULT).text("class", "").equals("StepLimitExceeded");
            return reply.text("status", "").equals("faulted") && !metItsLimit
                    ? reply.with("steps", reply.number("steps") - 1)
                    : reply;
        }
    },
    STEP_AFTER_THE_END_FAULTS("STATUS.5") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            Data.Fields before = state(session);
            Data.Fields reply = session.answer(command, arguments);
            int asked = arguments.has("count") ? arguments.number("count") : 1;
            boolean isLate = (command.equals("step") || command.equals("run_to_end"))
                    && reply.number("steps") - before.number("steps") < asked
                    && !arguments.has("max_steps");
            return isLate ? reply.withAll(invalidInstruction()).with("status", "faulted") : reply;
        }
    },
    LIMIT_COUNTS_EARLIER_STEPS("RUN.4") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            return session.answer(
                    command,
                    command.equals("run_to_end") && arguments.has("max_steps")
                            ? arguments.with(
                                    "max_steps",
                                    arguments.number("max_steps")
                                            - state(session).number("steps"))
                            : arguments);
        }
    },
    EVERY_RUN_WRITES_DIAGNOSTICS("OUTPUT.3") {
        @Override
        Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
            Data.Fields reply = session.answer(command, arguments);
            return reply.number("steps") > 0 ? reply.with("stderr", Data.texts(List.of("started"))) : reply;
        }
    },
    ACTING_IN_VAIN_FAULTS("CALL_BUILTIN.4") {
        @Override
        void perform(Execution execution, Instruction it) {
            boolean acts = calls(it, Builtin.MOVE) || calls(it, Builtin.PICK) || calls(it, Builtin.DROP);
            if (!acts) {
                execution.perform(it);
                return;
            }
            World before = execution.state().world();
            execution.perform(it);
            if (before.equals(execution.state().world())) {
                throw new Fault(FaultClass.INVALID_BUILTIN, "that cannot be done here");
            }
        }
    },
    BUILTINS_IGNORE_THEIR_COUNT("CALL_BUILTIN.2") {
        @Override
        void perform(Execution execution, Instruction it) {
            execution.perform(
                    it.opcode() == Opcode.CALL_BUILTIN
                            ? new Instruction(
                                    it.opcode(),
                                    it.a(),
                                    Builtin.BY_ID.get(it.a()).arguments(),
                                    0)
                            : it);
        }
    },
    ARRAYS_TAKE_ANY_KIND("TYPE.7") {
        @Override
        void perform(Execution execution, Instruction it) {
            boolean stores =
                    it.opcode() == Opcode.ARRAY_SET || it.opcode() == Opcode.ARRAY_ADD || calls(it, Builtin.ADD);
            performOn(execution, it, top -> stores && !(top instanceof Value.Int) ? new Value.Int(0) : top);
        }
    },
    NEGATIVE_LENGTH_MAKES_AN_EMPTY_ARRAY("NEW_INT_ARRAY.2") {
        @Override
        void perform(Execution execution, Instruction it) {
            performOn(
                    execution,
                    it,
                    top -> it.opcode() == Opcode.NEW_INT_ARRAY && top instanceof Value.Int length
                            ? new Value.Int(Math.max(0, length.value()))
                            : top);
        }
    },
    BOOLS_HAVE_A_CAPITAL("PRINT.6") {
        @Override
        void perform(Execution execution, Instruction it) {
            performOn(
                    execution,
                    it,
                    top -> calls(it, Builtin.PRINT) && top instanceof Value.Bool bool
                            ? new Value.Str(bool.value() ? "True" : "False")
                            : top);
        }
    },
    NUMBERS_ARE_PRINTED_AS_IN_JAVA("PRINT.3") {
        @Override
        void perform(Execution execution, Instruction it) {
            performOn(
                    execution,
                    it,
                    top -> calls(it, Builtin.PRINT) && top instanceof Value.Number number
                            ? new Value.Str(Double.toString(number.value()))
                            : top);
        }
    };

    /** The id of the convention from which it departs. */
    final String rule;

    Liberty(String rule) {
        this.rule = rule;
    }

    Data.Fields answer(Implementation.Session session, String command, Data.Fields arguments) {
        return session.answer(command, arguments);
    }

    void perform(Execution execution, Instruction it) {
        execution.perform(it);
    }

    /** The reference, but for this choice. */
    Implementation runtime(ReferenceOptions options) {
        return () -> new Session(this, Reference.of(options, this::perform).begin());
    }

    private static boolean holds(Data.Fields arguments, Predicate<List<Instruction>> ofAFunction) {
        return RoboExe.attempt(arguments.text("code", "")).stream()
                .flatMap(executable -> executable.functions().stream())
                .map(Executable.CompiledFunction::instructions)
                .anyMatch(ofAFunction);
    }

    private static Data.Fields state(Implementation.Session session) {
        return session.answer("step", Data.Fields.NONE.with("count", 0));
    }

    private static Data.Fields invalidInstruction() {
        return Data.field(Protocol.FAULT, Data.field("class", "InvalidInstruction"));
    }

    private static boolean calls(Instruction it, Builtin builtin) {
        return it.opcode() == Opcode.CALL_BUILTIN && Builtin.BY_ID.get(it.a()) == builtin;
    }

    private static void performOn(Execution execution, Instruction it, UnaryOperator<Value> ofTheTop) {
        if (!execution.frame().stack().isEmpty()) {
            execution.frame().push(ofTheTop.apply(execution.frame().pop()));
        }
        execution.perform(it);
    }

    private record Session(Liberty liberty, Implementation.Session reference) implements Implementation.Session {
        @Override
        public Greeting greeting() {
            return reference.greeting();
        }

        @Override
        public Data.Fields answer(String command, Data.Fields arguments) {
            return liberty.answer(reference, command, arguments);
        }

        @Override
        public void close() {
            reference.close();
        }
    }
}
