// Go lays a function out as `loop { block … block { br_table } code } code … }`, and jumps by setting
// local 0 and going round the loop. A forward jump can leave the blocks that are between instead.
import { concatBytes } from '../../runtime/files.ts';
import { joinSections, leb, Reader, section, splitSections } from '../../runtime/wasm/binary.ts';
import { decode, instruction, op, type Instruction } from './instructions.ts';

function lastTwo(code: Instruction[]): [Instruction, Instruction] {
  return code.slice(-2) as [Instruction, Instruction];
}

function shortenJumps(code: Instruction[]): Instruction[] {
  const tableAt = code.findIndex((one) => one.code === op.brTable);
  const loopAt = code.findLastIndex((one, at) => at < tableAt - 1 && one.code !== op.block);
  if (code[loopAt]?.code !== op.loop) return code;
  const table = code[tableAt]!.args;
  const blocks = tableAt - loopAt - 2;

  const result = code.slice(0, tableAt + 1);
  /** How many of those blocks have ended, and how many others are open. */
  let [ended, nested] = [0, 0];
  let goesRound = false;
  for (const next of code.slice(tableAt + 1)) {
    if (next.code === op.br && ended <= blocks && next.args[0] === nested + blocks - ended) {
      const [constant, set] = lastTwo(result);
      const known = constant.code === op.i32Const && set.code === op.localSet && set.args[0] === 0;
      const target = known ? table[Math.min(constant.args[0]!, table.length - 1)]! : -1;
      if (target >= ended) {
        result.splice(-2, 2, instruction(op.br, nested + target - ended));
        continue;
      }
      goesRound = true;
    } else if (next.code >= op.block && next.code <= op.if) {
      nested++;
    } else if (next.code === op.end && nested === 0) {
      ended++;
    } else if (next.code === op.end) {
      nested--;
      const [condition, branch] = lastTwo(result);
      if (condition.code === op.if && branch.code === op.br && branch.args[0]! > 0) {
        result.splice(-2, 2, instruction(op.brIf, branch.args[0]! - 1));
        continue;
      }
    }
    result.push(next);
  }
  return goesRound ? result : result.with(loopAt, instruction(op.block, code[loopAt]!.args[0]!));
}

function rewrite(body: Uint8Array): Uint8Array[] {
  const reader = new Reader(body);
  // The locals: pairs of a count and a type.
  for (let count = 2 * reader.number(); count > 0; count--) reader.number();
  const locals = body.subarray(0, reader.offset);
  const bytes = concatBytes([locals, ...shortenJumps(decode(reader)).map((one) => one.bytes)]);
  return [Uint8Array.from(leb(bytes.length)), bytes];
}

/** The same program, smaller and faster. It can still be resumed anywhere, through the table. */
export function withDirectJumps(binary: Uint8Array): Uint8Array {
  return joinSections(
    splitSections(binary).map(([id, content]) => {
      if (id !== section.code) return [id, content];
      const reader = new Reader(content);
      const bodies = Array.from({ length: reader.number() }, () => rewrite(reader.take()));
      return [id, concatBytes([Uint8Array.from(leb(bodies.length)), ...bodies.flat()])];
    }),
  );
}
