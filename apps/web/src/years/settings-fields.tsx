import type { YearSettings } from "@leaveplan/domain/leave-year";
import type { ReactNode } from "react";
import { DateField } from "../dated/date-fields.tsx";
import { useWording } from "../i18n/language.tsx";
import { nameOfLanguage, STAFF_LANGUAGES } from "../staff/languages.ts";
import { Choice, SelectField } from "../ui/fields.tsx";
import { NameField } from "../ui/name-field.tsx";

export function SettingsFields({
  settings,
  onChange,
}: {
  settings: YearSettings;
  onChange(settings: YearSettings): void;
}): ReactNode {
  const { say } = useWording();
  const {
    name = "",
    closesOn,
    timeZone = "UTC",
    language = "en",
    approval,
    showTeam = false,
    invite = false,
  } = settings;
  const set = (changed: YearSettings): void => onChange({ ...settings, ...changed });
  const zones = [...new Set([timeZone, ...Intl.supportedValuesOf("timeZone")])];
  return (
    <>
      <NameField
        label={say("years.settings.name")}
        value={name}
        onChange={(text) => set({ name: text || undefined })}
      />
      <DateField
        label={say("years.settings.closesOn")}
        value={closesOn ?? undefined}
        onChange={(date) => set({ closesOn: date ?? null })}
      />
      <SelectField
        label={say("years.settings.timeZone")}
        value={timeZone}
        options={zones.map((zone) => [zone, zone] as const)}
        onChange={(zone) => set({ timeZone: zone })}
      />
      <SelectField
        label={say("years.settings.language")}
        value={language}
        options={STAFF_LANGUAGES.map((code) => [code, nameOfLanguage(code)] as const)}
        onChange={(code) => set({ language: code })}
      />
      <Choice label={say("years.settings.invite")} value={invite} onChange={(isOn) => set({ invite: isOn })} />
      <Choice
        label={say("years.settings.automatic")}
        hint={say("years.settings.automaticHint")}
        value={approval === "automatic"}
        onChange={(isOn) => set({ approval: isOn ? "automatic" : "manager" })}
      />
      <Choice
        label={say("years.settings.showTeam")}
        hint={say("years.settings.showTeamHint")}
        value={showTeam}
        onChange={(isOn) => set({ showTeam: isOn })}
      />
    </>
  );
}
