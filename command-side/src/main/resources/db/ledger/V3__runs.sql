-- What an import and an analysis need to know of other runs, written in the transaction of the event.

create table ledger.run (
    id      uuid primary key,
    site    text  not null,
    digest  bytea not null,
    name    text  not null,
    -- Orders runs that have the same run time.
    arrival bigint generated always as identity,
    unique (site, digest)
);

-- series is a hash of site, mix, target and control, whose names together can be too long to index.
create table ledger.control_point (
    series      bytea       not null,
    run_at      timestamptz not null,
    arrival     bigint      not null,
    plate_order integer     not null,
    run_id      uuid        not null references ledger.run,
    instrument  text,
    well        text        not null,
    ct          numeric     not null,
    quantity    numeric,
    primary key (series, run_at, arrival, plate_order)
);

create index control_point_run on ledger.control_point (run_id);

-- test is a hash of site, sample and mix.
create table ledger.sample_test (
    test    bytea       not null,
    run_at  timestamptz not null,
    arrival bigint      not null,
    run_id  uuid        not null references ledger.run,
    primary key (test, run_at, arrival)
);

create index sample_test_run on ledger.sample_test (run_id);
