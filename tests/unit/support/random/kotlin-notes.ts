// What the random Kotlin programs of the reduced search have in common.
import type { Choices } from './choices.ts';

/**
 * Each actor keeps notes of what it sees, which are printed at the end. A note is the name of a thread
 * that never starts: writing one is neither a race nor a place to switch, so it orders nothing.
 */
export const NOTES = `import java.util.concurrent.*
import java.util.concurrent.atomic.*
import kotlin.concurrent.*
val notes = List(8) { Thread("") }
fun see(id: Int, what: Any?) { notes[id].name += "$what," }
fun report() = println(notes.joinToString("|") { it.name })
`;

/** Those of `declarations` that `code` needs, each of which may use the ones before it. */
export function declarationsFor(code: string, declarations: Record<string, string>): string {
  let needed = '';
  for (const [name, text] of Object.entries(declarations).toReversed())
    if (new RegExp(`\\b${name}\\b`).test(needed + code)) needed = `${text}\n${needed}`;
  return needed;
}

/**
 * For one program in three, has one actor write before all that it does, and another read long after.
 * Whether that is a race shows whether what they did in between ordered them.
 */
export function raceProbe({ below }: Choices): (id: number, code: string) => string {
  const writer = below(6);
  if (writer < 4) return (_, code) => code;
  return (id, code) =>
    (id === 1) === (writer === 4)
      ? `plain = ${id}\n${code}`
      : `try {\n${code}\n} finally { Thread.sleep(9); see(${id}, plain) }`;
}
