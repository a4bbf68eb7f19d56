import type { Ending } from '../../runtime/ending.ts';
import type { Files } from '../../runtime/files.ts';
import type { JobEvent } from '../../runtime/service.ts';

/** What a timeline may do to the block that it is in. */
export interface TimelineHost {
  /** The files that are being run. */
  files: Files;
  /** Lights a line and opens its file, without scrolling the page. */
  light(place: { path: string; line: number } | undefined): void;
  /** Dims the output after its first `length` UTF-16 units. `Infinity` shows all. */
  showOutput(length: number): void;
}

/** Hears every event of one run, in order, and then its ending. */
export interface TimelineFeed {
  add(event: JobEvent): void;
  end(ending: Ending): void;
}

/** Appends a `go-timeline` to `parent`. The block removes it when the next run begins. */
export async function mountTimeline(
  parent: HTMLElement,
  host: TimelineHost,
): Promise<TimelineFeed> {
  // PLACEHOLDER: replace this body with the real element.
  throw new Error(`no timeline to draw ${host.files.size} files in ${parent.localName}`);
}
