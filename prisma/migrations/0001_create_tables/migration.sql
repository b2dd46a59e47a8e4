-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "public";

-- CreateEnum
CREATE TYPE "job_status" AS ENUM ('queued', 'running', 'succeeded', 'infeasible', 'failed', 'cancelled');

-- CreateTable
CREATE TABLE "datasets" (
    "id" UUID NOT NULL,
    "serial" BIGSERIAL NOT NULL,
    "name" TEXT,
    "summary" JSON NOT NULL,
    "warnings" JSON NOT NULL,
    "problem" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "datasets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "batches" (
    "id" UUID NOT NULL,
    "serial" BIGSERIAL NOT NULL,
    "name" TEXT,
    "dataset_id" UUID NOT NULL,
    "idempotency_key" TEXT,
    "request_hash" TEXT,
    "not_before" TIMESTAMPTZ(3),
    "cancelled_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "batches_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "jobs" (
    "id" UUID NOT NULL,
    "serial" BIGSERIAL NOT NULL,
    "name" TEXT,
    "dataset_id" UUID NOT NULL,
    "settings" JSON NOT NULL,
    "changes" JSON NOT NULL,
    "based_on" UUID,
    "based_on_leaves" BYTEA,
    "idempotency_key" TEXT,
    "request_hash" TEXT,
    "batch_id" UUID,
    "chain" INTEGER,
    "position" INTEGER,
    "status" "job_status" NOT NULL DEFAULT 'queued',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "not_before" TIMESTAMPTZ(3),
    "lease_until" TIMESTAMPTZ(3),
    "cancel_requested" BOOLEAN NOT NULL DEFAULT false,
    "progress" JSON,
    "summary" JSON,
    "error" JSON,
    "findings" JSON,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "jobs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "plans" (
    "job_id" UUID NOT NULL,
    "document" BYTEA NOT NULL,
    "summary" JSON NOT NULL,
    "seconds_spent" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "plans_pkey" PRIMARY KEY ("job_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "datasets_serial_key" ON "datasets"("serial");

-- CreateIndex
CREATE UNIQUE INDEX "batches_serial_key" ON "batches"("serial");

-- CreateIndex
CREATE UNIQUE INDEX "batches_idempotency_key_key" ON "batches"("idempotency_key");

-- CreateIndex
CREATE INDEX "batches_dataset_id_idx" ON "batches"("dataset_id");

-- CreateIndex
CREATE UNIQUE INDEX "jobs_serial_key" ON "jobs"("serial");

-- CreateIndex
CREATE UNIQUE INDEX "jobs_idempotency_key_key" ON "jobs"("idempotency_key");

-- CreateIndex
CREATE INDEX "jobs_status_serial_idx" ON "jobs"("status", "serial");

-- CreateIndex
CREATE INDEX "jobs_dataset_id_serial_idx" ON "jobs"("dataset_id", "serial");

-- CreateIndex
CREATE UNIQUE INDEX "jobs_batch_id_chain_position_key" ON "jobs"("batch_id", "chain", "position");

-- AddForeignKey
ALTER TABLE "batches" ADD CONSTRAINT "batches_dataset_id_fkey" FOREIGN KEY ("dataset_id") REFERENCES "datasets"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "jobs" ADD CONSTRAINT "jobs_dataset_id_fkey" FOREIGN KEY ("dataset_id") REFERENCES "datasets"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "jobs" ADD CONSTRAINT "jobs_batch_id_fkey" FOREIGN KEY ("batch_id") REFERENCES "batches"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "plans" ADD CONSTRAINT "plans_job_id_fkey" FOREIGN KEY ("job_id") REFERENCES "jobs"("id") ON DELETE CASCADE ON UPDATE CASCADE;
