import type { AnyDocuments } from "@leaveplan/domain";
import type { PlainCode } from "@leaveplan/messages";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useWording } from "../i18n/language.tsx";
import { pageModelOf } from "../models.ts";
import type { Baseline } from "../page-model.ts";
import { describeSetting, type Resolved, startingValue } from "../settings/quantities.ts";
import { RemoveButton } from "../ui/buttons.tsx";
import { NameField } from "../ui/name-field.tsx";
import { NumberField } from "../ui/number-field.tsx";
import { Card } from "../ui/page.tsx";
import { withRow, type Difference, type Keyed, type Scenario } from "./draft.ts";
import { SettingSelect } from "./setting-select.tsx";

type Base = Baseline<AnyDocuments> & { settings: Resolved };

interface DifferenceProps {
  baseline: Base;
  difference: Difference;
  onChange(difference: Difference): void;
}

function settingDifference({ summary, settings }: Base, path?: string): Difference {
  const { numbers } = pageModelOf(summary).settings;
  path ??= Object.keys(numbers)[0];
  return { type: "setting", path, value: startingValue(numbers, settings, path) };
}

function DifferenceFields({ baseline, difference, onChange }: DifferenceProps): ReactNode {
  const wording = useWording();
  const { changes, settings } = pageModelOf(baseline.summary);
  if (difference.type !== "setting")
    return <changes.Fields baseline={baseline} change={difference} onChange={onChange} />;
  return (
    <>
      <SettingSelect
        numbers={settings.numbers}
        value={difference.path}
        onChange={(path) => onChange(settingDifference(baseline, path))}
      />
      <NumberField
        key={difference.path}
        {...describeSetting(wording, settings.numbers, difference.path)}
        label={wording.say("planner.whatIf.value")}
        value={difference.value}
        onChange={(value) => onChange({ ...difference, value })}
      />
    </>
  );
}

interface DifferenceListProps {
  baseline: Base;
  differences: Keyed<Difference>[];
  onChange(differences: Keyed<Difference>[]): void;
}

function DifferenceList({ baseline, differences, onChange }: DifferenceListProps): ReactNode {
  const { say } = useWording();
  const { changes } = pageModelOf(baseline.summary);
  const kinds: Record<string, PlainCode> = { ...changes.kinds(baseline), setting: "planner.whatIf.settingChange" };
  const add = (kind: string): void =>
    onChange(withRow(differences, kind === "setting" ? settingDifference(baseline) : changes.create(kind, baseline)));
  return (
    <>
      {differences.map((difference, index) => (
        <fieldset key={difference.key} className="inline-fields removable difference">
          <legend>{say(kinds[difference.type])}</legend>
          <DifferenceFields
            baseline={baseline}
            difference={difference}
            onChange={(next) => onChange(differences.with(index, { ...next, key: difference.key }))}
          />
          <RemoveButton label={say("page.remove")} onClick={() => onChange(differences.toSpliced(index, 1))} />
        </fieldset>
      ))}
      <fieldset className="adders">
        <legend>{say("planner.whatIf.addChange")}</legend>
        {Object.entries(kinds).map(([kind, label]) => (
          <button key={kind} type="button" onClick={() => add(kind)}>
            <Plus /> {say(label)}
          </button>
        ))}
      </fieldset>
    </>
  );
}

interface ScenarioListProps {
  baseline: Base;
  scenarios: Keyed<Scenario>[];
  onChange(scenarios: Keyed<Scenario>[]): void;
}

export function ScenarioList({ baseline, scenarios, onChange }: ScenarioListProps): ReactNode {
  const { say } = useWording();
  const add = (): void => {
    const number = Math.max(...scenarios.map(({ key }) => key)) + 1;
    onChange(withRow<Scenario>(scenarios, { name: say("planner.whatIf.scenario", { number }), differences: [] }));
  };
  return (
    <Card title={say("planner.whatIf.scenarios")} lead={say("planner.whatIf.scenariosLead")}>
      {scenarios.map((scenario, index) => {
        const number = index + 1;
        const set = (changes: Partial<Scenario>): void => onChange(scenarios.with(index, { ...scenario, ...changes }));
        return (
          <fieldset
            key={scenario.key}
            className="scenario removable"
            aria-label={say("planner.whatIf.scenario", { number })}
          >
            <NameField
              required
              label={say("planner.whatIf.scenarioName", { number })}
              value={scenario.name}
              onChange={(name) => set({ name })}
            />
            <DifferenceList
              baseline={baseline}
              differences={scenario.differences}
              onChange={(differences) => set({ differences })}
            />
            {scenarios.length > 1 && (
              <RemoveButton
                label={say("planner.whatIf.removeScenario", { number })}
                onClick={() => onChange(scenarios.toSpliced(index, 1))}
              />
            )}
          </fieldset>
        );
      })}
      <button type="button" onClick={add}>
        <Plus /> {say("planner.whatIf.addScenario")}
      </button>
    </Card>
  );
}
