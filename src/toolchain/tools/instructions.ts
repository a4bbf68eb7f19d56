import { leb, type Reader } from '../../runtime/wasm/binary.ts';

export const op = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  end: 0x0b,
  br: 0x0c,
  brIf: 0x0d,
  brTable: 0x0e,
  call: 0x10,
  callIndirect: 0x11,
  localGet: 0x20,
  localSet: 0x21,
  globalSet: 0x24,
  firstLoad: 0x28,
  lastStore: 0x3e,
  memorySize: 0x3f,
  i32Const: 0x41,
  i64Const: 0x42,
  f32Const: 0x43,
  f64Const: 0x44,
  prefix: 0xfc,
};

/** Immediates after the prefix: of `memory.copy` and `memory.fill`. Conversions have none. */
const afterPrefix: Record<number, number> = { 10: 2, 11: 1 };

export interface Instruction {
  code: number;
  /** The immediates that are integers, read as unsigned. */
  args: number[];
  bytes: Uint8Array;
}

/** Reads up to an instruction's integers, and says how many there are. */
function countIntegers(code: number, reader: Reader): number {
  const within = (first: number, last: number): boolean => code >= first && code <= last;
  if (code === op.brTable) return reader.number() + 1;
  if (code === op.prefix) return afterPrefix[reader.number()] ?? 0;
  if (within(op.f32Const, op.f64Const)) reader.take(code === op.f32Const ? 4 : 8);
  if (code === op.callIndirect || within(op.firstLoad, op.lastStore)) return 2;
  return Number(
    code === op.call ||
      within(op.block, op.if) ||
      within(op.br, op.brIf) ||
      within(op.localGet, op.globalSet) ||
      within(op.memorySize, op.i64Const),
  );
}

/** The rest of a function's body. It knows the instructions that Go emits. */
export function decode(reader: Reader): Instruction[] {
  const instructions: Instruction[] = [];
  while (reader.offset < reader.bytes.length) {
    const start = reader.offset;
    const code = reader.bytes[reader.offset++]!;
    const args: number[] = [];
    for (let count = countIntegers(code, reader); count > 0; count--) args.push(reader.number());
    instructions.push({ code, args, bytes: reader.bytes.subarray(start, reader.offset) });
  }
  return instructions;
}

export function instruction(code: number, argument: number): Instruction {
  return { code, args: [argument], bytes: Uint8Array.of(code, ...leb(argument)) };
}
