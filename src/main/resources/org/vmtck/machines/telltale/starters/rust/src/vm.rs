//! A tiny Telltale VM: one coroutine, with Set, Move and Halt. Replace it with yours.

use vmtck_adapter::telltale::*;

#[derive(Default)]
pub struct Vm {
    register_count: Option<usize>,
    program: Vec<Instr>,
    coroutine: Coroutine,
}

impl Vm {
    pub fn new(mut config: Config) -> Reply<Self> {
        let register_count = config.num_registers.take();
        if config != Config::default() || register_count == Some(0) {
            return unsupported("other settings");
        }
        Ok(Self {
            register_count,
            ..Self::default()
        })
    }

    pub fn load(&mut self, image: Image) -> Reply {
        let programs = Vec::from_iter(image.programs);
        let [(role, Some(program))] = &programs[..] else {
            return unsupported("more roles, and compiled programs");
        };
        if image.local_types != [(role.clone(), LocalType::End)].into() || !self.program.is_empty()
        {
            return unsupported("other types, and more sessions");
        }
        self.program = program.clone();
        let role = role.clone();
        let registers = &mut self.coroutine.registers;
        registers.push(Value::Endpoint(Endpoint { sid: 0, role }));
        registers.resize(self.register_count.unwrap_or(16), Value::Unit);
        Ok(())
    }

    pub fn run(&mut self, rounds: usize) -> Reply<Ending> {
        for instr in self.program.clone().into_iter().take(rounds) {
            match instr {
                Instr::Set { dst, val } => *self.register(dst)? = val,
                Instr::Move { dst, src } => *self.register(dst)? = self.register(src)?.clone(),
                Instr::Halt => {
                    self.coroutine.status = Status::Done;
                    return Ok(Ending::AllDone);
                }
                _ => break,
            }
            self.coroutine.pc += 1;
        }
        unsupported("other instructions")
    }

    pub fn state(&self) -> State {
        State {
            coroutines: [(0, self.coroutine.clone())].into(),
            ..State::default()
        }
    }

    fn register(&mut self, index: Reg) -> Result<&mut Value, Fault> {
        let Coroutine {
            registers, status, ..
        } = &mut self.coroutine;
        registers.get_mut(usize::from(index)).ok_or_else(|| {
            *status = Status::Faulted;
            Fault::new(Class::OutOfRegisters, format!("there is no r{index}"))
        })
    }
}
