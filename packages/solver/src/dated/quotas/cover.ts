import { FlowNetwork } from "../../common/flow-network.ts";

/** Fewer people than this are rounding error. */
const LEAST_LACK = 1e-3;

type Skills = readonly (readonly number[])[];

interface CoverFlow {
  network: FlowNetwork;
  sink: number;
  /** By kind of staff, its edge to each qualification that it holds; none if nobody of that kind is present. */
  holdings: number[][];
  /** By qualification, its edge to the sink. */
  places: number[];
}

/** Fills one day's floors as far as it can. `skills` lists what each kind of staff holds, and `present` how many there are. */
export function fillFloors(skills: Skills, present: ArrayLike<number>, floors: ArrayLike<number>): CoverFlow {
  const count = floors.length;
  const [source, sink] = [count + skills.length, count + skills.length + 1];
  const network = new FlowNetwork(
    sink + 1,
    skills.reduce((links, held) => links + held.length + 1, count),
  );
  const holdings = skills.map((held, kind) => {
    if (present[kind] <= 0) return [];
    network.link(source, count + kind, present[kind]);
    return held.map((qualification) => network.link(count + kind, qualification, Infinity));
  });
  const places = Array.from(floors, (floor, qualification) => network.link(qualification, sink, floor));
  network.maximise(source, sink);
  return { network, sink, holdings, places };
}

/** Sets of qualifications whose floors the people present cannot fill. A set's holders fill places in that set alone. */
export function shortSets(skills: Skills, present: ArrayLike<number>, floors: ArrayLike<number>): number[][] {
  const { network, sink, places } = fillFloors(skills, present, floors);
  const sets = new Map<string, number[]>();
  places.forEach((place, qualification) => {
    if (network.room[place] < LEAST_LACK) return;
    const set = Array.from(
      network
        .feeders(qualification, sink)
        .filter((node) => node < floors.length)
        .sort(),
    );
    sets.set(set.join(), set);
  });
  return [...sets.values()];
}
