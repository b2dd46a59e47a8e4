import {
  datedTermsOf,
  parseDatedProblem,
  plannedLeavesOf,
  resolveDatedSettings,
  verifyDatedPlan,
} from "@leaveplan/domain/dated";
import { dateOf, dayOf } from "@leaveplan/domain/days";
import { expect, test } from "vitest";
import { seededRandom } from "../../src/common/random.ts";
import { Stop } from "../../src/common/stop.ts";
import { InlineRunner } from "../../src/common/threads/inline-runner.ts";
import { Search } from "../../src/dated/search/search.ts";
import { perform } from "../../src/perform.ts";

const FIRST = dayOf("2027-01-04");
const span = (start, length) => ({ start: dateOf(FIRST + start), end: dateOf(FIRST + start + length - 1) });
const HELD = [["a"], ["a"], ["b"], ["a", "b"]];

/** Linked qualifications, a rare one, small teams, rotas, absences, and two days that are short anyway. */
function workplace(seed) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const employees = Array.from({ length: 320 }, (_, index) => ({
    id: `e${index}`,
    seniority: below(20),
    qualifications: [...HELD[below(4)], ...(index < 8 ? ["rare"] : [])],
    groups: index >= 280 ? [`team ${index % 5}`] : [],
    week: ["1111100", "1111100", "0111110"][below(3)],
    absences: below(10) === 0 ? [span(below(60), 1 + below(9))] : [],
    requests: [1, 2].map((priority) => ({ ...span(7 * below(9), 5), priority })),
  }));
  const need = (id, people, exceptions) => ({
    id,
    required: [Math.floor(people * 0.6), people, people, people, people, 0, 0],
    exceptions,
  });
  return parseDatedProblem({
    period: span(0, 70),
    rules: { annualLeaveDays: 7, maxLeaves: 2 },
    qualifications: [
      need("a", 160 + below(15)),
      need("b", 90 + below(10), [{ ...span(22, 2), required: 200 }]),
      need("rare", 4),
    ],
    groups: [0, 1, 2, 3, 4].map((team) => ({ id: `team ${team}`, maxAway: 2 })),
    employees,
  });
}

async function searched(problem, targetGap, shardStaff) {
  const settings = resolveDatedSettings(problem, { targetGap });
  const terms = datedTermsOf(problem, settings);
  const none = terms.people.map(() => []);
  const orders = [];
  const runner = new InlineRunner((order, report) => (orders.push(order), perform(order, report)));
  const context = { runner, stop: new Stop(Date.now() + 600_000), onNews: () => {} };
  const search = new Search(terms, settings, { pinned: none, least: none, shardStaff });
  await search.start(context);
  await search.improve(context);
  const wasAllInShards = orders.every(({ source }) => source.part);
  await search.breakTies(context);
  const verdict = verifyDatedPlan(problem, { leaves: plannedLeavesOf(terms, search.leaves), settings });
  expect(verdict.violations).toEqual([]);
  expect(verdict.score).toBeCloseTo(search.score, 4);
  return { score: search.score, bound: search.bound, wasAllInShards };
}

test.each([1, 2, 3])(
  "the shards' plans make a valid plan, and their bound holds for the whole: seed %i",
  async (seed) => {
    const problem = workplace(seed);
    const [whole, sharded] = [await searched(problem, 0.001), await searched(problem, 0.05, 150)];
    expect([whole.wasAllInShards, sharded.wasAllInShards]).toEqual([false, true]);
    expect(sharded.bound).toBeGreaterThanOrEqual(whole.score - 1e-6);
    expect(sharded.score).toBeLessThanOrEqual(whole.bound + 1e-6);
  },
);

test("where shards lose more than the target allows, the whole cluster is searched", async () => {
  const { score, bound, wasAllInShards } = await searched(workplace(1), 0.001, 150);
  expect(wasAllInShards).toBe(false);
  expect(bound - score).toBeLessThanOrEqual(0.001 * score);
});
