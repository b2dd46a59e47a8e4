CREATE TABLE "leave_years" (
    "id" UUID NOT NULL,
    "serial" BIGSERIAL NOT NULL,
    "name" TEXT,
    "state" TEXT NOT NULL DEFAULT 'collecting',
    "draw" TEXT NOT NULL,
    "starts_on" TEXT NOT NULL,
    "ends_on" TEXT NOT NULL,
    "closes_on" TEXT,
    "time_zone" TEXT NOT NULL DEFAULT 'UTC',
    "approval" TEXT NOT NULL DEFAULT 'manager',
    "show_team" BOOLEAN NOT NULL DEFAULT false,
    "language" TEXT NOT NULL DEFAULT 'en',
    "invite" BOOLEAN NOT NULL DEFAULT true,
    "workplace" JSON NOT NULL,
    "workplace_key" UUID NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "snapshot_id" UUID,
    "published_job_id" UUID,
    "published_at" TIMESTAMPTZ(3),
    "previous_id" UUID,
    CONSTRAINT "leave_years_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "snapshots" (
    "dataset_id" UUID NOT NULL,
    "year_id" UUID NOT NULL,
    "revision" INTEGER NOT NULL,
    CONSTRAINT "snapshots_pkey" PRIMARY KEY ("dataset_id")
);

CREATE TABLE "people" (
    "id" UUID NOT NULL,
    "planner_name" TEXT,
    "address" TEXT,
    "mailbox" TEXT,
    "language" TEXT,
    "ends_on" TEXT,
    "identity" TEXT,
    CONSTRAINT "people_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "staff" (
    "year_id" UUID NOT NULL,
    "employee_id" TEXT NOT NULL,
    "serial" BIGSERIAL NOT NULL,
    "person_id" UUID NOT NULL,
    "member" JSONB NOT NULL,
    "groups" TEXT[],
    "manages" TEXT[],
    "version" INTEGER NOT NULL DEFAULT 0,
    "answered" BOOLEAN NOT NULL DEFAULT false,
    "invited" BOOLEAN NOT NULL DEFAULT false,
    "leave_version" INTEGER NOT NULL DEFAULT 0,
    "acknowledged_version" INTEGER NOT NULL DEFAULT 0,
    "leave_changed_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "since_revision" INTEGER NOT NULL,
    CONSTRAINT "staff_pkey" PRIMARY KEY ("year_id","employee_id")
);

CREATE TABLE "head_counts" (
    "year_id" UUID NOT NULL,
    "is_pool" BOOLEAN NOT NULL,
    "key" TEXT NOT NULL,
    "counts" BYTEA NOT NULL,
    CONSTRAINT "head_counts_pkey" PRIMARY KEY ("year_id","is_pool","key")
);

CREATE TABLE "bookings" (
    "id" UUID NOT NULL,
    "serial" BIGSERIAL NOT NULL,
    "year_id" UUID NOT NULL,
    "employee_id" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "starts_on" TEXT,
    "ends_on" TEXT,
    "replaces" TEXT,
    "replaced_dates" JSONB,
    "note" TEXT,
    "forced" BOOLEAN NOT NULL DEFAULT false,
    "lapsed" BOOLEAN NOT NULL DEFAULT false,
    "promoted" BOOLEAN NOT NULL DEFAULT false,
    "swap_id" UUID,
    "accepted" BOOLEAN NOT NULL DEFAULT true,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "bookings_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "credentials" (
    "hash" BYTEA NOT NULL,
    "person_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "by_address" BOOLEAN NOT NULL,
    "year_id" UUID,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    CONSTRAINT "credentials_pkey" PRIMARY KEY ("hash","person_id")
);

CREATE TABLE "year_log" (
    "serial" BIGSERIAL NOT NULL,
    "year_id" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "action" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "actor_id" UUID,
    "employee_id" TEXT,
    "detail" JSONB NOT NULL,
    CONSTRAINT "year_log_pkey" PRIMARY KEY ("serial")
);

CREATE TABLE "outbox" (
    "id" UUID NOT NULL DEFAULT gen_random_uuid(),
    "channel" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "year_id" UUID,
    "person_id" UUID,
    "booking_id" UUID,
    "data" JSONB NOT NULL DEFAULT '{}',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "due_at" TIMESTAMPTZ(3) DEFAULT CURRENT_TIMESTAMP,
    "error" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    CONSTRAINT "outbox_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "channels" (
    "name" TEXT NOT NULL,
    "seen_at" TIMESTAMPTZ(3) NOT NULL,
    CONSTRAINT "channels_pkey" PRIMARY KEY ("name")
);

CREATE UNIQUE INDEX "leave_years_serial_key" ON "leave_years"("serial");
CREATE UNIQUE INDEX "leave_years_previous_id_key" ON "leave_years"("previous_id");
CREATE UNIQUE INDEX "people_planner_name_key" ON "people"("planner_name");
CREATE INDEX "people_mailbox_idx" ON "people"("mailbox");
CREATE INDEX "people_identity_idx" ON "people"("identity");
CREATE INDEX "staff_year_id_serial_idx" ON "staff"("year_id", "serial");
CREATE INDEX "staff_person_id_idx" ON "staff"("person_id");
CREATE INDEX "staff_groups_idx" ON "staff" USING GIN ("groups");
CREATE INDEX "staff_manages_idx" ON "staff" USING GIN ("manages");
CREATE INDEX "bookings_year_id_employee_id_idx" ON "bookings"("year_id", "employee_id");
CREATE INDEX "bookings_status_year_id_idx" ON "bookings"("status", "year_id");
CREATE INDEX "bookings_swap_id_idx" ON "bookings"("swap_id");
CREATE INDEX "credentials_person_id_idx" ON "credentials"("person_id");
CREATE INDEX "year_log_year_id_serial_idx" ON "year_log"("year_id", "serial");
CREATE INDEX "year_log_actor_id_idx" ON "year_log"("actor_id");
CREATE INDEX "outbox_channel_due_at_idx" ON "outbox"("channel", "due_at");
CREATE INDEX "outbox_year_id_idx" ON "outbox"("year_id");
CREATE INDEX "outbox_person_id_idx" ON "outbox"("person_id");
CREATE INDEX "outbox_booking_id_idx" ON "outbox"("booking_id");
ALTER TABLE "snapshots" ADD CONSTRAINT "snapshots_dataset_id_fkey" FOREIGN KEY ("dataset_id") REFERENCES "datasets"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "snapshots" ADD CONSTRAINT "snapshots_year_id_fkey" FOREIGN KEY ("year_id") REFERENCES "leave_years"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "staff" ADD CONSTRAINT "staff_year_id_fkey" FOREIGN KEY ("year_id") REFERENCES "leave_years"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "staff" ADD CONSTRAINT "staff_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "people"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "head_counts" ADD CONSTRAINT "head_counts_year_id_fkey" FOREIGN KEY ("year_id") REFERENCES "leave_years"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "bookings" ADD CONSTRAINT "bookings_year_id_employee_id_fkey" FOREIGN KEY ("year_id", "employee_id") REFERENCES "staff"("year_id", "employee_id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "people"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_year_id_fkey" FOREIGN KEY ("year_id") REFERENCES "leave_years"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "year_log" ADD CONSTRAINT "year_log_year_id_fkey" FOREIGN KEY ("year_id") REFERENCES "leave_years"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "year_log" ADD CONSTRAINT "year_log_actor_id_fkey" FOREIGN KEY ("actor_id") REFERENCES "people"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_year_id_fkey" FOREIGN KEY ("year_id") REFERENCES "leave_years"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_person_id_fkey" FOREIGN KEY ("person_id") REFERENCES "people"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "outbox" ADD CONSTRAINT "outbox_booking_id_fkey" FOREIGN KEY ("booking_id") REFERENCES "bookings"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A job ends in several places. Here its webhook is written with it, wherever that is.
CREATE FUNCTION announce_finished_job() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NOT EXISTS (SELECT FROM channels WHERE name = 'webhook') THEN
        RETURN NULL;
    END IF;
    INSERT INTO outbox (id, channel, type, data)
    VALUES (NEW.id, 'webhook', 'job.finished', jsonb_strip_nulls(jsonb_build_object('jobId', NEW.id, 'batchId', NEW.batch_id)))
    ON CONFLICT DO NOTHING;
    IF NEW.batch_id IS NOT NULL THEN
        -- Without the lock, two last jobs that end together would each see the other still running.
        PERFORM FROM batches WHERE id = NEW.batch_id FOR NO KEY UPDATE;
        INSERT INTO outbox (id, channel, type, data)
        SELECT NEW.batch_id, 'webhook', 'batch.finished', jsonb_build_object('batchId', NEW.batch_id)
        WHERE NOT EXISTS (SELECT FROM jobs WHERE batch_id = NEW.batch_id AND finished_at IS NULL)
        ON CONFLICT DO NOTHING;
    END IF;
    RETURN NULL;
END $$;

CREATE TRIGGER announce_finished_job AFTER UPDATE OF finished_at ON "jobs"
FOR EACH ROW WHEN (OLD.finished_at IS NULL AND NEW.finished_at IS NOT NULL) EXECUTE FUNCTION announce_finished_job();

-- A role that may write jobs is the service's, and goes on working without new grants.
DO $$
DECLARE
    service text;
BEGIN
    FOR service IN
        SELECT grantee::regrole::text FROM pg_class, aclexplode(relacl)
        WHERE oid = 'jobs'::regclass AND privilege_type = 'UPDATE' AND grantee NOT IN (0, relowner)
    LOOP
        EXECUTE 'GRANT SELECT, INSERT, UPDATE, DELETE ON leave_years, snapshots, people, staff, head_counts, bookings, '
            || 'credentials, year_log, outbox, channels TO ' || service;
        EXECUTE 'GRANT USAGE ON leave_years_serial_seq, staff_serial_seq, bookings_serial_seq, year_log_serial_seq TO ' || service;
    END LOOP;
END $$;
