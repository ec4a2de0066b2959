-- The twin of ../postgresql/V1__baseline.sql, which says what the tables are for. For Oracle 19 and later.
-- Booleans are 0 or 1, and times are in UTC.
-- Oracle has no partial index. Its twin indexes an invisible column that is null for the rows that are left out.
-- A schema would be a user of its own, so the views of the schema published_v1 have that as a prefix.

create sequence row_seq increment by 500 start with 500;
create sequence run_seq nocache order;
create sequence experiment_seq nocache order;
create sequence timetable_seq nocache order;

create table config (
    id            number(19)         primary key,
    version       number(19)         not null,
    code          varchar2(40 char)  not null unique,
    name          varchar2(255 char),
    first_monday  date               not null,
    weeks         number(10)         check (weeks between 1 and 64),
    days          number(10)         not null check (days between 1 and 7),
    slots         varchar2(255 char) not null,
    time_zone     varchar2(64 char)  not null,
    data_version  number(19)         not null,
    revision      number(10)         not null check (revision >= 0),
    wishes_closed number(1)          not null check (wishes_closed in (0, 1))
);

create table slot_weight (
    config_id number(19)       not null references config on delete cascade,
    ordinal   number(10)       not null,
    weight    double precision not null check (weight between 0 and 1),
    primary key (config_id, ordinal)
);

create table criterion_weight (
    config_id number(19)         not null references config on delete cascade,
    criterion varchar2(255 char) not null,
    weight    double precision   not null check (weight >= 0),
    primary key (config_id, criterion)
);

create table bell (
    config_id    number(19) not null references config on delete cascade,
    schedule     number(10) not null,
    valid_from   date,
    period_no    number(10) not null check (period_no >= 1),
    start_second number(10) not null check (start_second between 0 and 86399),
    end_second   number(10) not null check (end_second between 0 and 86399),
    primary key (config_id, schedule, period_no)
);

create table holiday (
    config_id number(19) not null references config on delete cascade,
    held_on   date       not null,
    primary key (config_id, held_on)
);

create table make_up_day (
    config_id   number(19) not null references config on delete cascade,
    held_on     date       not null,
    in_place_of date       not null,
    primary key (config_id, held_on)
);

create table room (
    id        number(19)         primary key,
    version   number(19)         not null,
    config_id number(19)         not null references config,
    code      varchar2(255 char) not null,
    name      varchar2(255 char),
    campus    varchar2(255 char),
    building  varchar2(255 char),
    room_type varchar2(255 char),
    seats     number(10)         not null check (seats >= 0),
    enabled   number(1)          not null check (enabled in (0, 1)),
    unique (config_id, code)
);

create table smallclass (
    id         number(19)         primary key,
    version    number(19)         not null,
    config_id  number(19)         not null references config,
    code       varchar2(255 char) not null,
    head_count number(10)         not null check (head_count >= 0),
    department varchar2(255 char),
    unique (config_id, code)
);

create table teacher (
    id           number(19)         primary key,
    version      number(19)         not null,
    config_id    number(19)         not null references config,
    code         varchar2(255 char) not null,
    staff_number varchar2(255 char),
    name         varchar2(255 char),
    department   varchar2(255 char),
    email        varchar2(255 char),
    unique (config_id, code),
    check (code = coalesce(staff_number, name))
);

create table class (
    id              number(19)          primary key,
    version         number(19)          not null,
    config_id       number(19)          not null references config,
    code            varchar2(64 char)   not null,
    name            varchar2(1000 char) not null,
    head_count      number(10)          not null check (head_count >= 0),
    subjects        number(10)          not null check (subjects >= 1),
    weekly_meetings number(10)          not null check (weekly_meetings >= 0),
    unique (config_id, code)
);

create table class_smallclass (
    class_id      number(19) not null references class on delete cascade,
    smallclass_id number(19) not null references smallclass,
    primary key (class_id, smallclass_id)
);
create index class_smallclass_member on class_smallclass (smallclass_id);

create table subject (
    id             number(19)         primary key,
    version        number(19)         not null,
    config_id      number(19)         not null references config,
    code           varchar2(255 char) not null,
    course         varchar2(255 char),
    course_code    varchar2(255 char),
    credit         double precision   not null check (credit >= 0),
    own_head_count number(10)         check (own_head_count >= 0),
    scheduled      number(1)          not null check (scheduled in (0, 1)),
    room_type      varchar2(255 char),
    campus         varchar2(255 char),
    building       varchar2(255 char),
    named_room     varchar2(255 char),
    department     varchar2(255 char),
    class_id       number(19)         references class,
    head_count     number(10)         not null check (head_count >= 0),
    periods        number(10)         not null check (periods >= 0),
    unique (config_id, code)
);
create index subject_class on subject (class_id);

create table subject_teacher (
    subject_id number(19) not null references subject on delete cascade,
    teacher_id number(19) not null references teacher,
    ordinal    number(10) not null,
    primary key (subject_id, teacher_id)
);
create index subject_teacher_teacher on subject_teacher (teacher_id);

create table subject_smallclass (
    subject_id    number(19) not null references subject on delete cascade,
    smallclass_id number(19) not null references smallclass,
    ordinal       number(10) not null,
    primary key (subject_id, smallclass_id)
);
create index subject_smallclass_member on subject_smallclass (smallclass_id);

create table subject_part (
    subject_id       number(19) not null references subject on delete cascade,
    ordinal          number(10) not null,
    weeks            number(19) not null,
    periods_per_week number(10) not null check (periods_per_week >= 0),
    block_length     number(10) not null check (block_length >= 1),
    primary key (subject_id, ordinal)
);

create table subject_fixed_time (
    subject_id   number(19) not null references subject on delete cascade,
    ordinal      number(10) not null,
    weekday      number(10) not null check (weekday between 1 and 7),
    first_period number(10) not null check (first_period >= 1),
    last_period  number(10) not null,
    primary key (subject_id, ordinal),
    check (last_period >= first_period)
);

create table wish (
    id           number(19)         primary key,
    version      number(19)         not null,
    config_id    number(19)         not null references config,
    kind         varchar2(16 char)  not null
        check (kind in ('TEACHER', 'SMALL_CLASS', 'ROOM', 'SUBJECT', 'DEPARTMENT', 'EVERYONE')),
    target       varchar2(255 char),
    weeks        number(19)         not null,
    weekday      number(10)         not null check (weekday between 1 and 7),
    first_period number(10)         not null check (first_period >= 1),
    last_period  number(10)         not null,
    strength     varchar2(16 char)  not null check (strength in ('CLOSED', 'AVOID', 'PREFER')),
    check (last_period >= first_period)
);
create index wish_term on wish (config_id);

create table term_rule (
    id          number(19)        primary key,
    version     number(19)        not null,
    config_id   number(19)        not null references config,
    kind        varchar2(32 char) not null,
    whom        varchar2(16 char) not null check (whom in ('TEACHER', 'SMALL_CLASS', 'SUBJECT')),
    upper_limit number(10)        not null check (upper_limit >= 0),
    weight      double precision  check (weight > 0)
);
create index term_rule_term on term_rule (config_id);

create table term_rule_target (
    rule_id number(19)         not null references term_rule on delete cascade,
    ordinal number(10)         not null,
    target  varchar2(255 char) not null,
    primary key (rule_id, ordinal)
);

create table frozen_input (
    id           number(19) primary key,
    config_id    number(19) not null references config,
    data_version number(19) not null,
    content      clob       not null,
    unique (config_id, data_version)
);

create table run (
    id                 number(19)         primary key,
    config_id          number(19)         not null references config,
    input_id           number(19)         references frozen_input,
    state              varchar2(16 char)  not null check (state in ('QUEUED', 'RUNNING', 'FINISHED', 'STOPPED', 'FAILED')),
    objective          varchar2(32 char)  not null,
    seconds            number(10)         check (seconds >= 1),
    parameters         clob               not null,
    attempts           number(10)         not null,
    stop_requested     number(1)          not null check (stop_requested in (0, 1)),
    started_by         varchar2(64 char)  not null,
    created_at         timestamp          not null,
    ended_at           timestamp,
    failure            clob,
    best_partition     number(10),
    timetable_id       number(19),
    origin_id          number(19),
    keep_mode          varchar2(32 char),
    department         varchar2(255 char),
    run_one_active_key number(19)         invisible
        generated always as (case when state in ('QUEUED', 'RUNNING') then config_id end)
);
create index run_term on run (config_id);
create unique index run_one_active on run (run_one_active_key);

create table run_start (
    run_id  number(19) primary key references run on delete cascade,
    content clob       not null
);

create table run_partition (
    id               number(19)        primary key,
    run_id           number(19)        not null references run on delete cascade,
    partition_no     number(10)        not null check (partition_no >= 1),
    state            varchar2(16 char) not null check (state in ('QUEUED', 'RUNNING', 'FINISHED', 'STOPPED', 'FAILED')),
    algorithm        varchar2(32 char) not null,
    seed             number(19)        not null,
    fraction         double precision  not null,
    seconds          double precision  not null,
    moves            number(19)        not null,
    periods_unplaced number(19),
    score            double precision  not null,
    unique (run_id, partition_no)
);

create table curve_point (
    id               number(19)       primary key,
    partition_id     number(19)       not null references run_partition on delete cascade,
    seconds          double precision not null,
    periods_unplaced number(19)       not null,
    score            double precision not null
);
create index curve_point_partition on curve_point (partition_id);

create table partition_result (
    partition_id number(19) primary key references run_partition on delete cascade,
    content      clob       not null
);

create table experiment (
    id                        number(19)        primary key,
    config_id                 number(19)        not null references config,
    input_id                  number(19)        not null references frozen_input,
    state                     varchar2(16 char) not null check (state in ('QUEUED', 'RUNNING', 'FINISHED', 'STOPPED', 'FAILED')),
    seeds                     number(10)        not null check (seeds >= 1),
    first_seed                number(19)        not null,
    parameters                clob              not null,
    fraction                  double precision  not null,
    seeds_done                number(10)        not null check (seeds_done between 0 and seeds),
    note                      clob,
    stop_requested            number(1)         not null check (stop_requested in (0, 1)),
    started_by                varchar2(64 char) not null,
    created_at                timestamp         not null,
    ended_at                  timestamp,
    experiment_one_active_key number(19)        invisible
        generated always as (case when state in ('QUEUED', 'RUNNING') then config_id end)
);
create index experiment_term on experiment (config_id);
create unique index experiment_one_active on experiment (experiment_one_active_key);

create table experiment_result (
    experiment_id number(19) primary key references experiment on delete cascade,
    content       clob       not null
);

create table timetable (
    id                          number(19)        primary key,
    version                     number(19)        not null,
    config_id                   number(19)        not null references config,
    input_id                    number(19)        not null references frozen_input,
    run_id                      number(19)        unique references run,
    origin_id                   number(19)        references timetable on delete set null,
    stamp                       number(19)        not null,
    past_weeks                  number(19)        not null,
    edited_at                   timestamp,
    state                       varchar2(16 char) not null
        check (state in ('DRAFT', 'IN_REVIEW', 'APPROVED', 'PUBLISHED', 'SUPERSEDED')),
    objective                   varchar2(32 char) not null,
    score                       double precision  not null,
    periods_needed              number(19)        not null,
    periods_unplaced            number(19)        not null,
    created_by                  varchar2(64 char) not null,
    created_at                  timestamp         not null,
    submitted_by                varchar2(64 char),
    approved_by                 varchar2(64 char),
    publish_at                  timestamp,
    published_at                timestamp,
    revision                    number(10)        check (revision >= 1),
    publication_refusal         clob,
    timetable_revision_key      number(19)        invisible
        generated always as (case when revision is not null then config_id end),
    timetable_one_published_key number(19)        invisible
        generated always as (case when state = 'PUBLISHED' then config_id end),
    check (approved_by <> submitted_by),
    check ((state = 'DRAFT' and submitted_by is null)
        or not (state = 'DRAFT' or submitted_by is null)),
    check ((state in ('DRAFT', 'IN_REVIEW') and approved_by is null)
        or not (state in ('DRAFT', 'IN_REVIEW') or approved_by is null)),
    check ((state in ('PUBLISHED', 'SUPERSEDED') and revision is not null)
        or not (state in ('PUBLISHED', 'SUPERSEDED') or revision is not null))
);
create index timetable_term on timetable (config_id);
create unique index timetable_revision on timetable (timetable_revision_key, revision);
create unique index timetable_one_published on timetable (timetable_one_published_key);

alter table run add foreign key (origin_id) references timetable on delete set null;
alter table run add foreign key (timetable_id) references timetable;

create table placement (
    id           number(19)         primary key,
    timetable_id number(19)         not null references timetable on delete cascade,
    subject_code varchar2(255 char) not null,
    weeks        number(19)         not null check (weeks <> 0),
    weekday      number(10)         not null check (weekday between 1 and 7),
    first_period number(10)         not null check (first_period >= 1),
    last_period  number(10)         not null,
    room_code    varchar2(255 char),
    pinned       number(1)          not null check (pinned in (0, 1)),
    check (last_period >= first_period)
);
create index placement_timetable on placement (timetable_id);
create sequence draft_edit_seq nocache order;

create table draft_edit (
    id           number(19)        primary key,
    timetable_id number(19)        not null references timetable on delete cascade,
    made_by      varchar2(64 char) not null,
    made_at      timestamp         not null,
    undone       number(1)         not null check (undone in (0, 1)),
    description  clob              not null,
    content      clob              not null,
    input_before number(19)        not null references frozen_input on delete cascade,
    input_after  number(19)        not null references frozen_input on delete cascade
);
create index draft_edit_timetable on draft_edit (timetable_id);

create table timetable_report (
    timetable_id number(19) primary key references timetable on delete cascade,
    content      clob       not null,
    search_facts clob
);

create table waiver (
    id           number(19)          primary key,
    timetable_id number(19)          not null references timetable on delete cascade,
    subject_code varchar2(255 char)  not null,
    reason       varchar2(1000 char) not null,
    waived_by    varchar2(64 char)   not null,
    waived_at    timestamp           not null,
    unique (timetable_id, subject_code)
);

create table submission (
    id           number(19) primary key,
    config_id    number(19) not null references config,
    timetable_id number(19) not null references timetable on delete cascade,
    in_force     number(19) not null,
    submitted_at timestamp  not null,
    due_at       timestamp
);
create index submission_review on submission (config_id, in_force);
create index submission_timetable on submission (timetable_id);

create table submitted_rows (
    submission_id number(19) primary key references submission on delete cascade,
    input_id      number(19) not null references frozen_input on delete cascade,
    content       clob       not null
);

create table verdict (
    id            number(19)          primary key,
    submission_id number(19)          not null references submission on delete cascade,
    department    varchar2(255 char)  not null,
    digest        varchar2(64 char)   not null,
    kind          varchar2(16 char)   not null check (kind in ('CONFIRMED', 'RETURNED', 'OVERRIDDEN')),
    actor         varchar2(64 char)   not null,
    given_at      timestamp           not null,
    remark        varchar2(1000 char),
    unique (submission_id, department, kind),
    check (kind <> 'OVERRIDDEN' or remark is not null)
);

create table meeting_comment (
    id           number(19)          primary key,
    config_id    number(19)          not null references config,
    timetable_id number(19)          not null references timetable on delete cascade,
    in_force     number(19)          not null,
    subject_code varchar2(255 char)  not null,
    weeks        number(19)          not null,
    weekday      number(10)          check (weekday between 1 and 7),
    first_period number(10),
    last_period  number(10),
    room_code    varchar2(255 char),
    author       varchar2(64 char)   not null,
    written_at   timestamp           not null,
    remark       varchar2(1000 char) not null
);
create index meeting_comment_review on meeting_comment (config_id, in_force);
create index meeting_comment_timetable on meeting_comment (timetable_id);

create table account (
    id            number(19)         primary key,
    version       number(19)         not null,
    name          varchar2(64 char)  not null unique,
    account_role  varchar2(16 char)  not null
        check (account_role in ('SCHEDULER', 'DEPARTMENT', 'REGISTRAR', 'TEACHER', 'INTEGRATION', 'ADMIN', 'READER')),
    department    varchar2(255 char),
    teacher       varchar2(255 char),
    display_name  varchar2(255 char),
    email         varchar2(255 char),
    disabled      number(1)          not null check (disabled in (0, 1)),
    password_hash varchar2(255 char),
    resets        number(10)         not null,
    check (account_role <> 'DEPARTMENT' or department is not null)
);
create index account_teacher on account (teacher);

create table api_token (
    id         number(19)         primary key,
    account_id number(19)         not null references account on delete cascade,
    name       varchar2(255 char),
    digest     varchar2(64 char)  not null unique,
    created_at timestamp          not null,
    used_at    timestamp
);
create index api_token_account on api_token (account_id);

create table wrong_password (
    id       number(19)        primary key,
    target   varchar2(64 char) not null,
    sender   varchar2(64 char) not null,
    tried_at timestamp         not null
);
create index wrong_password_target on wrong_password (target);
create index wrong_password_sender on wrong_password (sender);

create table campus_identity (
    id           number(19)         primary key,
    account_id   number(19)         not null references account on delete cascade,
    provider     varchar2(255 char) not null,
    subject      varchar2(255 char) not null,
    staff_number varchar2(255 char),
    unique (provider, subject),
    unique (account_id, provider)
);

create table audit_log (
    id           number(19)          primary key,
    logged_at    timestamp           not null,
    actor        varchar2(64 char)   not null,
    action       varchar2(64 char)   not null,
    action_key   varchar2(99 char)   not null,
    term_code    varchar2(40 char),
    timetable_id number(19),
    description  clob                not null,
    search_text  clob                not null,
    remark       varchar2(1000 char)
);
create index audit_log_term on audit_log (term_code, logged_at);
create index audit_log_timetable on audit_log (timetable_id);

create table column_choice (
    header    varchar2(255 char) primary key,
    column_id varchar2(64 char)  not null
);

create table notice (
    id         number(19)        primary key,
    account_id number(19)        not null references account on delete cascade,
    term_code  varchar2(40 char),
    content    clob              not null,
    link       clob              not null,
    created_at timestamp         not null,
    read_at    timestamp
);
create index notice_account on notice (account_id, read_at);

create table mail (
    id         number(19)         primary key,
    state      varchar2(16 char)  not null check (state in ('WAITING', 'SENT', 'FAILED')),
    attempts   number(10)         not null,
    created_at timestamp          not null,
    due_at     timestamp          not null,
    tried_at   timestamp,
    outcome    clob,
    recipient  varchar2(255 char) not null,
    term_name  varchar2(255 char),
    content    clob               not null,
    link       clob               not null
);
create index mail_due on mail (state, due_at);

create table webhook_target (
    id               number(19)          primary key,
    name             varchar2(255 char)  not null,
    address          varchar2(1000 char) not null,
    publications     number(1)           not null check (publications in (0, 1)),
    changes          number(1)           not null check (changes in (0, 1)),
    paused           number(1)           not null check (paused in (0, 1)),
    secret           varchar2(100 char)  not null,
    old_secret       varchar2(100 char),
    old_secret_until timestamp
);

create table webhook_delivery (
    id         number(19)        primary key,
    state      varchar2(16 char) not null check (state in ('WAITING', 'SENT', 'FAILED')),
    attempts   number(10)        not null,
    created_at timestamp         not null,
    due_at     timestamp         not null,
    tried_at   timestamp,
    outcome    clob,
    target_id  number(19)        not null references webhook_target on delete cascade,
    event_id   varchar2(64 char) not null,
    event_type varchar2(16 char) not null check (event_type in ('PUBLISHED', 'CHANGED', 'TEST')),
    term_code  varchar2(40 char),
    payload    clob              not null,
    unique (target_id, event_id)
);
create index webhook_delivery_due on webhook_delivery (state, target_id, due_at);

create table scheduled_job (
    id             number(19)        primary key,
    config_id      number(19)        not null references config,
    kind           varchar2(32 char) not null,
    enabled        number(1)         not null check (enabled in (0, 1)),
    day_offset     number(10)        not null,
    second_of_day  number(10)        not null check (second_of_day between 0 and 86399),
    every_minutes  number(10)        not null check (every_minutes >= 0),
    seconds        number(10)        not null check (seconds >= 1),
    keep_days      number(10)        not null check (keep_days >= 1),
    remove_missing number(1)         not null check (remove_missing in (0, 1)),
    next_at        timestamp,
    basis          varchar2(80 char),
    spent          number(1)         not null check (spent in (0, 1)),
    data_version   number(19),
    unique (config_id, kind)
);

create table job_execution (
    id                         number(19)        primary key,
    job_id                     number(19)        not null references scheduled_job on delete cascade,
    state                      varchar2(16 char) not null
        check (state in ('WAITING', 'RUNNING', 'DONE', 'SKIPPED', 'HELD', 'FAILED', 'STOPPED')),
    due_at                     timestamp,
    started_by                 varchar2(64 char) not null,
    started_at                 timestamp         not null,
    ended_at                   timestamp,
    work_id                    number(19),
    report                     clob              not null,
    link                       clob,
    job_execution_one_open_key number(19)        invisible
        generated always as (case when ended_at is null then job_id end)
);
create index job_execution_job on job_execution (job_id, started_at);
create unique index job_execution_one_open on job_execution (job_execution_one_open_key);

create table pull (
    id             number(19)         primary key,
    config_id      number(19)         not null references config,
    source         varchar2(16 char)  not null check (source in ('FOLDER', 'TABLES')),
    state          varchar2(16 char)  not null check (state in
        ('QUEUED', 'RUNNING', 'IMPORTED', 'UNCHANGED', 'HELD', 'REJECTED', 'FAILED', 'DISCARDED', 'SUPERSEDED')),
    remove_missing number(1)          not null check (remove_missing in (0, 1)),
    attempts       number(10)         not null,
    started_by     varchar2(64 char)  not null,
    created_at     timestamp          not null,
    kinds          varchar2(255 char),
    summary        clob               not null,
    problems       clob               not null,
    changes        clob               not null,
    warnings       clob               not null
);
create index pull_term on pull (config_id, state);

create table pull_part (
    id        number(19)         primary key,
    pull_id   number(19)         not null references pull on delete cascade,
    file_name varchar2(255 char) not null,
    content   blob
);
create index pull_part_pull on pull_part (pull_id);

create table revision (
    id           number(19)        primary key,
    config_id    number(19)        not null references config,
    revision_no  number(10)        not null check (revision_no >= 1),
    kind         varchar2(16 char) not null check (kind in ('PUBLICATION', 'CHANGE', 'CALENDAR')),
    timetable_id number(19)        not null references timetable,
    made_at      timestamp         not null,
    settings     clob              not null,
    unique (config_id, revision_no)
);

create table published_meeting (
    id             number(19)         primary key,
    config_id      number(19)         not null references config,
    from_revision  number(10)         not null,
    until_revision number(10)         check (until_revision > from_revision),
    meeting_id     number(19)         not null,
    block_no       number(10)         not null check (block_no >= 1),
    subject_code   varchar2(255 char) not null,
    course         varchar2(255 char),
    course_code    varchar2(255 char),
    department     varchar2(255 char),
    weeks          number(19)         not null check (weeks <> 0),
    weeks_text     varchar2(255 char) not null,
    weekday        number(10)         not null check (weekday between 1 and 7),
    first_period   number(10)         not null check (first_period >= 1),
    last_period    number(10)         not null,
    room_code      varchar2(255 char),
    room_name      varchar2(255 char),
    unique (config_id, meeting_id, from_revision)
);

create table published_meeting_party (
    row_id  number(19)         not null references published_meeting on delete cascade,
    kind    varchar2(16 char)  not null check (kind in ('TEACHER', 'SMALL_CLASS')),
    ordinal number(10)         not null,
    code    varchar2(255 char) not null,
    name    varchar2(255 char) not null,
    primary key (row_id, kind, ordinal)
);
create index published_meeting_party_code on published_meeting_party (code);

create table published_change (
    id                   number(19)         primary key,
    config_id            number(19)         not null references config,
    from_revision        number(10)         not null,
    until_revision       number(10)         check (until_revision > from_revision),
    lesson_id            varchar2(400 char) not null,
    status               varchar2(16 char)  not null check (status in ('MOVED', 'ADDED', 'SUBSTITUTED', 'CANCELLED')),
    subject_code         varchar2(255 char) not null,
    course               varchar2(255 char),
    course_code          varchar2(255 char),
    department           varchar2(255 char),
    planned_on           date               not null,
    planned_first_period number(10)         not null,
    planned_last_period  number(10)         not null,
    planned_room_code    varchar2(255 char),
    planned_room_name    varchar2(255 char),
    held_on              date,
    first_period         number(10),
    last_period          number(10),
    room_code            varchar2(255 char),
    room_name            varchar2(255 char),
    unique (config_id, lesson_id, from_revision),
    check ((status = 'CANCELLED' and held_on is null)
        or not (status = 'CANCELLED' or held_on is null))
);

create table published_change_party (
    row_id  number(19)         not null references published_change on delete cascade,
    kind    varchar2(16 char)  not null check (kind in ('TEACHER', 'SMALL_CLASS', 'ACTING')),
    ordinal number(10)         not null,
    code    varchar2(255 char) not null,
    name    varchar2(255 char) not null,
    primary key (row_id, kind, ordinal)
);

create table published_period (
    id              number(19)        primary key,
    config_id       number(19)        not null references config,
    term_code       varchar2(40 char) not null,
    held_on         date              not null,
    period_no       number(10)        not null,
    week_no         number(10)        not null,
    follows_week    number(10),
    follows_weekday number(10)        not null,
    turn            number(10)        not null,
    starts_at       timestamp         not null,
    ends_at         timestamp         not null,
    unique (config_id, held_on, period_no)
);

create table subscription (
    id          number(19)         primary key,
    config_id   number(19)         not null references config,
    perspective varchar2(16 char)  not null check (perspective in ('CLASS', 'TEACHER', 'ROOM')),
    owner_code  varchar2(255 char) not null,
    owner_name  varchar2(255 char) not null,
    digest      varchar2(64 char)  not null unique,
    language    varchar2(8 char)   not null,
    created_by  varchar2(64 char)  not null,
    created_at  timestamp          not null
);
create index subscription_account on subscription (config_id, created_by);

create sequence change_request_seq nocache order;

create table change_request (
    id              number(19)          primary key,
    config_id       number(19)          not null references config,
    kind            varchar2(16 char)   not null check (kind in ('MOVE', 'CANCEL', 'MAKE_UP', 'SUBSTITUTE')),
    state           varchar2(16 char)   not null
        check (state in ('WITH_DEPARTMENT', 'WITH_REGISTRAR', 'PUBLISHED', 'DECLINED', 'WITHDRAWN')),
    subject_code    varchar2(255 char)  not null,
    course          varchar2(255 char),
    department      varchar2(255 char),
    teacher_code    varchar2(255 char),
    teacher_name    varchar2(255 char),
    substitute_code varchar2(255 char),
    substitute_name varchar2(255 char),
    reason          varchar2(1000 char) not null,
    asked_by        varchar2(64 char)   not null,
    asked_at        timestamp           not null,
    revision        number(10),
    check ((state = 'PUBLISHED' and revision is not null)
        or not (state = 'PUBLISHED' or revision is not null))
);
create index change_request_term on change_request (config_id);
create index change_request_state on change_request (state);

create table requested_lesson (
    id                   number(19)         primary key,
    request_id           number(19)         not null references change_request on delete cascade,
    lesson_id            varchar2(400 char) not null,
    planned_on           date               not null,
    planned_first_period number(10)         not null,
    planned_last_period  number(10)         not null,
    planned_room_code    varchar2(255 char),
    planned_room_name    varchar2(255 char),
    held_on              date,
    first_period         number(10),
    last_period          number(10),
    room_code            varchar2(255 char),
    room_name            varchar2(255 char),
    unique (request_id, lesson_id)
);

create table request_event (
    id         number(19)          primary key,
    request_id number(19)          not null references change_request on delete cascade,
    step       varchar2(16 char)   not null check (step in ('AGREE', 'APPROVE', 'DECLINE', 'WITHDRAW')),
    actor      varchar2(64 char)   not null,
    taken_at   timestamp           not null,
    remark     varchar2(1000 char),
    unique (request_id, step)
);

create view published_v1_term as
select c.code as term, c.name, r.revision_no as revision, r.made_at as revised_at, r.timetable_id as timetable
from config c
join revision r on r.config_id = c.id and r.revision_no = c.revision;

create view published_v1_meeting as
select c.code as term, m.meeting_id, m.block_no as block, m.subject_code as subject, m.course, m.course_code,
       m.department, m.weeks_text as weeks, m.weeks as week_bits, m.weekday, m.first_period, m.last_period,
       m.room_code as room, m.room_name, m.from_revision as revision
from published_meeting m
join config c on c.id = m.config_id
where m.until_revision is null;

create view published_v1_meeting_teacher as
select c.code as term, m.meeting_id, p.code as teacher, p.name as teacher_name
from published_meeting m
join config c on c.id = m.config_id
join published_meeting_party p on p.row_id = m.id and p.kind = 'TEACHER'
where m.until_revision is null;

create view published_v1_meeting_class as
select c.code as term, m.meeting_id, p.code as small_class
from published_meeting m
join config c on c.id = m.config_id
join published_meeting_party p on p.row_id = m.id and p.kind = 'SMALL_CLASS'
where m.until_revision is null;

create view published_v1_dated_change as
select c.code as term, d.lesson_id, lower(d.status) as status, d.subject_code as subject, d.course, d.planned_on,
       d.planned_first_period, d.planned_last_period, d.planned_room_code as planned_room, d.held_on, d.first_period,
       d.last_period, d.room_code as room, d.from_revision as revision
from published_change d
join config c on c.id = d.config_id
where d.until_revision is null;

create view published_v1_waiver as
select t.term, w.subject_code as subject, w.reason
from published_v1_term t
join waiver w on w.timetable_id = t.timetable;

create view held_lesson as
select l.*,
       (select p.week_no from published_period p
        where p.config_id = l.config_id and p.held_on = l.held_on and p.period_no = l.first_period) as week,
       (select p.starts_at from published_period p
        where p.config_id = l.config_id and p.held_on = l.held_on and p.period_no = l.first_period) as starts_at,
       (select p.ends_at from published_period p
        where p.config_id = l.config_id and p.held_on = l.held_on and p.period_no = l.last_period) as ends_at
from (select *
      from (select p.term_code as term, m.config_id, m.id as row_id,
                   m.subject_code || ':' || p.follows_week || ':' || m.block_no
                       || case when p.turn > 1 then '~' || p.turn else '' end as lesson_id,
                   'planned' as status, m.subject_code as subject, m.course, m.course_code, m.department, p.held_on,
                   m.first_period, m.last_period, m.room_code as room, m.room_name
            from published_meeting m
            join published_period p on p.config_id = m.config_id and p.period_no = 1
                and p.follows_weekday = m.weekday and mod(floor(m.weeks / power(2, p.follows_week - 1)), 2) <> 0
            where m.until_revision is null) planned
      where (config_id, lesson_id) not in (select config_id, lesson_id from published_change where until_revision is null)
      union all
      select c.code, d.config_id, d.id, lesson_id, lower(status), subject_code, course, course_code, department, held_on,
             first_period, last_period, room_code, room_name
      from published_change d
      join config c on c.id = d.config_id
      where until_revision is null and held_on is not null) l;

create view published_v1_lesson as
select term, lesson_id, status, subject, course, course_code, department, week, held_on, first_period, last_period,
       starts_at, ends_at, room, room_name
from held_lesson;

create view published_v1_lesson_teacher as
select p.code as teacher, p.name as teacher_name,
       term, lesson_id, status, subject, course, course_code, department, week, held_on, first_period, last_period,
       starts_at, ends_at, room, room_name
from held_lesson
join (select row_id, code, name from published_meeting_party where kind = 'TEACHER'
      union all
      select row_id, code, name from published_change_party where kind = 'ACTING') p using (row_id);

create view published_v1_lesson_class as
select p.code as small_class,
       term, lesson_id, status, subject, course, course_code, department, week, held_on, first_period, last_period,
       starts_at, ends_at, room, room_name
from held_lesson
join (select row_id, code from published_meeting_party where kind = 'SMALL_CLASS'
      union all
      select row_id, code from published_change_party where kind = 'SMALL_CLASS') p using (row_id);
