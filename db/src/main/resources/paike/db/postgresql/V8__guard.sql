-- Recent wrong passwords, for the limit on tries. target is a digest that stands for an account and its password.
create table wrong_password (
    id       bigint primary key,
    target   varchar(64) not null,
    sender   varchar(64) not null,
    tried_at timestamptz not null
);
create index wrong_password_target on wrong_password (target);
create index wrong_password_sender on wrong_password (sender);
