package org.vmtck.machines.rvm;

import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vmtck.api.Unsupported;
import org.vmtck.base.data.Data;
import org.vmtck.machines.rvm.api.InstructionData;
import org.vmtck.machines.rvm.api.Value;
import org.vmtck.machines.rvm.protocol.Commands;
import org.vmtck.machines.rvm.protocol.Reference;
import org.vmtck.machines.rvm.syntax.Instructions;
import org.vmtck.machines.rvm.vm.Dialect;
import org.vmtck.machines.rvm.vm.Fault;
import org.vmtck.machines.rvm.vm.FaultClass;
import org.vmtck.machines.rvm.vm.Frame;
import org.vmtck.machines.rvm.vm.Opcode;
import org.vmtck.machines.rvm.vm.Tracer;
import org.vmtck.spec.Greeting;
import org.vmtck.spec.Implementation;
import org.vmtck.spec.Protocol;
import org.vmtck.spec.ReferenceOptions;

/** Ways in which an RVM may differ from the reference and still obey its document. */
enum Liberty {
    REGISTERS_START_AS_NULL {
        @Override
        Tracer tracer() {
            Set<Frame> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            return (execution, it) -> {
                Frame frame = execution.frame();
                if (seen.add(frame) || it.opcode() == Opcode.RULE_INIT) {
                    IntStream.range(
                                    frame.rule()
                                            .map(rule -> rule.resultReg() + 1)
                                            .orElse(0),
                                    frame.size())
                            .filter(register -> frame.get(register).equals(Value.UNDEFINED))
                            .forEach(register -> frame.set(register, Value.NULL));
                }
                execution.perform(it);
            };
        }
    },
    BAD_ARITHMETIC_IS_UNDEFINED {
        @Override
        Tracer tracer() {
            return forgiving(
                    EnumSet.range(FaultClass.INVALID_ADDITION, FaultClass.MODULO_ON_FLOAT),
                    (execution, it) -> execution.frame().set(it.operand(0), Value.UNDEFINED));
        }
    },
    MALFORMED_BUILDING_IS_PASSED_OVER {
        @Override
        Tracer tracer() {
            return forgiving(
                    EnumSet.of(
                            FaultClass.REGISTER_NOT_ARRAY,
                            FaultClass.REGISTER_NOT_SET,
                            FaultClass.REGISTER_NOT_OBJECT,
                            FaultClass.OBJECT_CREATE_INVALID_TEMPLATE,
                            FaultClass.INVALID_ITERATION),
                    (execution, it) -> {});
        }
    },
    FOR_EACH_ENDS_WITH_NULL {
        @Override
        Tracer tracer() {
            return (execution, it) -> {
                Frame frame = execution.frame();
                execution.perform(it);
                if (it.opcode() == Opcode.LOOP_START || it.opcode() == Opcode.LOOP_NEXT) {
                    execution.program().instructionData().loops().stream()
                            .filter(loop ->
                                    loop.mode() == InstructionData.LoopMode.FOR_EACH && loop.loopEnd() == frame.next())
                            .forEach(loop -> frame.set(loop.resultReg(), Value.NULL));
                }
            };
        }
    },
    CALLS_NEST_SIXTEEN_DEEP {
        @Override
        Tracer tracer() {
            return (execution, it) -> {
                if (execution.nesting() > 16) {
                    throw new Fault(FaultClass.LIMIT_EXCEEDED, "too deep");
                }
                execution.perform(it);
            };
        }
    },
    ALWAYS_STRICT {
        @Override
        Data.Fields answer(Implementation.Session vm, String command, Data.Fields arguments) {
            return vm.answer(command, arguments.with("strict", true));
        }
    },
    HAS_NO_STRICT_MODE {
        @Override
        Data.Fields answer(Implementation.Session vm, String command, Data.Fields arguments) {
            if (arguments.flag("strict")) {
                throw new Unsupported("strict");
            }
            return vm.answer(command, arguments);
        }
    },
    A_RUN_TO_COMPLETION_REFUSES_TO_PAUSE {
        @Override
        Data.Fields answer(Implementation.Session vm, String command, Data.Fields arguments) {
            boolean pauses =
                    arguments.flag("step") || !arguments.items("breakpoints").isEmpty();
            return command.equals("run")
                            && pauses
                            && !arguments.text("mode", "").equals(Commands.SUSPENDABLE)
                    ? Data.field("fault", Data.field("class", "InvalidResumeState"))
                    : vm.answer(command, arguments);
        }
    },
    A_STRAY_RESUME_DOES_NOTHING {
        @Override
        Data.Fields answer(Implementation.Session vm, String command, Data.Fields arguments) {
            Data.Fields state = vm.answer("get_state", Data.Fields.NONE);
            return command.equals("resume") && !state.text("state").equals("suspended")
                    ? state
                    : vm.answer(command, arguments);
        }
    },
    DATA_IS_NOT_CHECKED_WHEN_IT_IS_SET {
        @Override
        Data.Fields answer(Implementation.Session vm, String command, Data.Fields arguments) {
            Data.Fields reply = vm.answer(command, arguments);
            return reply.fields("fault").text("class", "").equals("RuleDataConflict") ? Data.Fields.NONE : reply;
        }
    };

    Tracer tracer() {
        return Tracer.NONE;
    }

    Data.Fields answer(Implementation.Session vm, String command, Data.Fields arguments) {
        return vm.answer(command, arguments);
    }

    Implementation vm(Dialect dialect) {
        return () -> {
            Implementation.Session reference = Reference.of(
                            dialect, new ReferenceOptions(ReferenceOptions.DEFAULT_MAX_STEPS, ""), tracer())
                    .begin();
            return new Implementation.Session() {
                @Override
                public Greeting greeting() {
                    return new Greeting(
                            name(),
                            "",
                            List.of(Protocol.FAULT_CLASSES, Commands.BREAKPOINTS, Instructions.AZURE_POLICY));
                }

                @Override
                public Data.Fields answer(String command, Data.Fields arguments) {
                    return Liberty.this.answer(reference, command, arguments);
                }

                @Override
                public void close() {
                    reference.close();
                }
            };
        };
    }

    private static Tracer forgiving(Set<FaultClass> faults, Tracer instead) {
        return (execution, it) -> {
            try {
                execution.perform(it);
            } catch (Fault fault) {
                if (!faults.contains(fault.faultClass().orElseThrow())) {
                    throw fault;
                }
                instead.perform(execution, it);
            }
        };
    }
}
