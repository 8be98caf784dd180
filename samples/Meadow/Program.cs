using Meadow;

using var game = new MeadowGame(log: args.Contains("--log") ? Console.WriteLine : _ => { });
game.Run();
